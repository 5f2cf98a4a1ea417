import { resolveUrl, type Catalog, type ParamsOf, type ResultOf } from '../../src/catalog/index.js';
import { QuickError, type Call } from '../../src/core/index.js';
import { on } from './on.js';

type Upload = Catalog['util']['upload'];

/** `util.upload` for a file that the page can read. It uses XMLHttpRequest, as `fetch` tells no progress. */
export function postFile(params: ParamsOf<Upload> & { file: Blob }, call: Call): Promise<ResultOf<Upload>> {
  const { url, file, fileName, name, fields, headers, withCredentials = false, onProgress } = params;
  return new Promise((resolve, reject) => {
    const { signal } = call;
    if (signal.aborted) throw signal.reason;
    const request = new XMLHttpRequest();
    request.withCredentials = withCredentials;
    let paramInUse = 'url';
    try {
      request.open('POST', resolveUrl(url));
      for (const [key, value] of Object.entries(headers)) {
        paramInUse = `headers.${key}`;
        // Only the browser's own Content-Type names the form's boundary.
        if (!/^content-type$/i.test(key)) request.setRequestHeader(key, value);
      }
    } catch (cause) {
      throw new QuickError('invalid-params', `${paramInUse} is not valid in HTTP`, call, { cause });
    }

    const form = new FormData();
    for (const [key, value] of Object.entries(fields)) form.append(key, value);
    // Object stores, such as OSS and S3, ignore the fields after the file.
    // With a third argument of `undefined`, older engines would name the file "undefined".
    if (fileName) form.append(name, file, fileName);
    else form.append(name, file);

    // A listener here makes the browser send a preflight to another origin, so there is none unless it is wanted.
    if (onProgress) {
      request.upload.onprogress = ({ loaded, total }) => {
        try {
          if (!signal.aborted) onProgress({ loaded, total });
        } catch (error) {
          call.report(error);
        }
      };
    }
    const unlisten = on(signal, 'abort', () => request.abort());
    request.onloadend = () => {
      unlisten();
      if (request.status) resolve({ status: request.status, body: request.responseText });
      else if (signal.aborted) reject(signal.reason);
      else {
        // A browser does not tell a page why a request failed. The query may hold a signature, so it stays out of logs.
        const cors = withCredentials ? 'CORS (with credentials, it must allow them and name this origin)' : 'CORS';
        const reason = `no answer from ${url.split('?')[0]}; check the network, ${cors} and the page's connect-src`;
        reject(new QuickError('host', reason, call));
      }
    };
    request.send(form);
  });
}
