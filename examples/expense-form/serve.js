// `node examples/expense-form/serve.js` serves the form on loopback, and stands in for your server.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { basename, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Only a simulated host accepts this. */
const SIGNATURE = { corpId: 'corp', appId: 'wx-app', agentId: 1, timestamp: 1, nonceStr: 'any', signature: 'any' };

/** `onExpense` gets each expense, with a `File` for each of its receipts. Other `options` go to esbuild. */
export async function serveExpenseForm(onExpense, options = {}) {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    entryPoints: ['index.html', 'form.js', 'style.css'],
    loader: { '.html': 'copy' },
    outdir: 'site',
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    ...options,
  });
  const files = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  const receipts = [];

  /** The text of the answer, or nothing for a path that is not there. */
  async function answer(path, body) {
    if (path === '/api/sign') return JSON.stringify(SIGNATURE);
    if (path === '/api/receipts') return String(receipts.push((await body.formData()).get('file')) - 1);
    if (path !== '/api/expenses') return files.get(path);
    const expense = await body.json();
    onExpense({ ...expense, receipts: expense.receipts.map((id) => receipts[id]) });
    return '';
  }

  const server = createServer(async (request, response) => {
    const path = request.url.split('?')[0].replace(/^\/$/, '/index.html');
    try {
      const text = await answer(path, new Response(request, { headers: request.headers }));
      response.writeHead(text === undefined ? 404 : 200, { 'content-type': TYPES[extname(path)] ?? 'text/plain' });
      response.end(text);
    } catch (error) {
      response.writeHead(400, { 'content-type': 'text/plain' }).end(error.message);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, stop: () => server.close().closeAllConnections() };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { url } = await serveExpenseForm(console.log);
  console.log(`The form is at ${url}`);
}
