import { createHash } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** The parts of a form in their order, as Node's own parser reads them. A file is `{ name, type, size, sha256 }`. */
async function readForm(request) {
  const form = await new Response(request, { headers: { 'content-type': request.headers['content-type'] } }).formData();
  const parts = {};
  for (const [key, part] of form) {
    parts[key] =
      typeof part === 'string'
        ? part
        : { name: part.name, type: part.type, size: part.size, sha256: sha256(Buffer.from(await part.arrayBuffer())) };
  }
  return parts;
}

/**
 * A server on loopback that takes forms from any origin. Close it when the test ends.
 *
 * - `url` answers with the JSON of the form's parts, and `url?status=413` does so with that status.
 * - `url?hold` reads nothing until `release()`, so that a large upload stays under way.
 * - `url?drop` cuts the connection, and `url?private` sends no CORS headers.
 *
 * `requests` lists each `{ method, url, headers }`, with its `parts` once they are read. `next('request')` waits for a
 * POST to begin, and `next('broken')` for one to end before its form is whole.
 */
export async function uploadServer() {
  const events = new EventEmitter();
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const query = new URL(url, 'http://localhost').searchParams;
    const seen = { method, url, headers, parts: undefined };
    requests.push(seen);
    if (!query.has('private')) {
      response.setHeader('access-control-allow-origin', '*');
      response.setHeader('access-control-allow-headers', headers['access-control-request-headers'] ?? '');
    }
    if (method !== 'POST') return response.writeHead(204).end();
    events.emit('request', seen);
    if (query.has('drop')) return request.socket.destroy();
    if (query.has('hold')) await once(events, 'release');
    try {
      seen.parts = await readForm(request);
    } catch (error) {
      events.emit('broken', seen);
      return response.writeHead(400).end(String(error));
    }
    response.writeHead(Number(query.get('status') ?? 200), { 'content-type': 'application/json' });
    response.end(JSON.stringify(seen.parts));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    url: `${origin}/upload`,
    requests,
    next: async (type) => (await once(events, type))[0],
    release: () => events.emit('release'),
    close: () => server.close().closeAllConnections(),
  };
}
