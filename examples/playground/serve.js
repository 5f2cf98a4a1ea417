// npm start: builds the playground and serves it on loopback. PORT picks the port.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

const folder = fileURLToPath(new URL('.', import.meta.url));
const TYPES = {
  html: 'text/html',
  js: 'text/javascript',
  css: 'text/css',
  svg: 'image/svg+xml',
  map: 'application/json',
};

/** Answers util.upload with the size of what it sent, and keeps nothing. */
function takeUpload(request, response) {
  let bytes = 0;
  request.on('data', (chunk) => (bytes += chunk.length));
  request.on('end', () => response.end(`Received ${bytes} bytes`));
}

/** Writes nothing to disk. With `live`, it builds again each time the page loads. Other `options` go to esbuild. */
export async function servePlayground(port, { live, ...options } = {}) {
  const builder = await context({
    absWorkingDir: folder,
    entryPoints: ['index.html', 'desk.js', 'phone.html', 'phone.js', 'style.css', 'picture.svg'],
    loader: { '.html': 'copy', '.svg': 'copy' },
    outdir: 'site',
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    sourcemap: true,
    ...options,
  });
  let built = await builder.rebuild();

  const server = createServer(async (request, response) => {
    const [path] = request.url.split('?');
    if (request.method === 'POST' && path === '/upload') return takeUpload(request, response);
    try {
      if (live && path === '/') built = await builder.rebuild();
    } catch (error) {
      return response.writeHead(500, { 'content-type': 'text/plain' }).end(error.message);
    }
    const name = path.slice(1) || 'index.html';
    const file = built.outputFiles.find((file) => basename(file.path) === name);
    if (!file) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': `${TYPES[name.split('.').pop()]}; charset=utf-8` }).end(file.contents);
  });
  const listen = (port) => once(server.listen(port, '127.0.0.1'), 'listening');
  await (port === undefined ? listen(8000).catch(() => listen(0)) : listen(port));

  function stop() {
    server.close().closeAllConnections();
    return builder.dispose();
  }
  return { url: `http://127.0.0.1:${server.address().port}/`, stop };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { url } = await servePlayground(process.env.PORT ? Number(process.env.PORT) : undefined, { live: true });
  console.log(`The playground is at ${url}`);
}
