import { postFile } from '../../shared/upload.js';
import { previewImageBy } from '../../shared/vendor/preview-image.js';
import { chosen, isText, lacking, numberIn } from '../../shared/vendor/replies.js';
import type { Fields } from '../../shared/vendor/settings.js';
import { absolute, isInPage } from '../../shared/vendor/urls.js';
import type { DingTalkHost, DingTalkRows } from '../sdk.js';

const UPLOAD = 'biz.util.uploadFile';

const VIRTUAL_PATH = /^https?:\/\/resource\//i;
const OTHER_SCHEME = /^(?!https?:)[a-z][\w+.-]*:/i;

/** The folders in which Android, iOS and macOS keep an app's files. */
const APP_FOLDERS = [
  /^\/(storage\/emulated|sdcard|data\/(user|data|storage))\//i,
  /^\/(private\/)?var\/(mobile|folders)\//i,
  /^\/Users\/[^/]+\/(Library|Downloads|Documents|Desktop)\//i,
];

const isOnDevice = (path: string): boolean =>
  [VIRTUAL_PATH, OTHER_SCHEME, ...APP_FOLDERS].some((form) => form.test(path));

const extensionOf = (path: unknown): string | undefined =>
  /^[^?#]*\.(\w+)([?#]|$)/.exec(String(path))?.[1]?.toLowerCase();

export function utilRows(): DingTalkRows<'util'> {
  /** What the choosers said of each file, by path. A virtual path tells neither name nor size. */
  const known = new Map<unknown, Fields>();

  function filesIn(reply: Fields): (Fields | undefined)[] {
    // The vendor's types declare one file where there can be several.
    const files = [reply.files].flat() as (Fields | undefined)[];
    for (const file of files) if (file) known.set(file.path, file);
    return files;
  }

  async function chooseImages(host: DingTalkHost, request: Fields, maxSide?: number): Promise<[string, ...string[]]> {
    if (maxSide) host.warn('dingtalk: maxSide needs the platform h5(), so the photos stay whole');
    const reply = await host.send(request);
    filesIn(reply);
    return chosen(reply.filePaths, reply);
  }

  return {
    scan: {
      methods: ['biz.util.scan'],
      async run(_params, { send }) {
        const reply = await send({ type: 'all' });
        return { resultData: typeof reply.text === 'string' ? reply.text : lacking('text', reply) };
      },
    },
    selectImage: {
      methods: ['biz.util.chooseImage'],
      async run({ photoCount, showCamera, maxSide }, host) {
        const sourceType = showCamera ? ['album', 'camera'] : ['album'];
        const paths = await chooseImages(host, { count: photoCount, sourceType }, maxSide);
        return { resultData: paths, previews: [...paths] };
      },
    },
    cameraImage: {
      methods: ['biz.util.chooseImage'],
      async run({ maxSide }, host) {
        const [path] = await chooseImages(host, { count: 1, sourceType: ['camera'] }, maxSide);
        return { resultData: path, previews: [path] };
      },
    },
    selectFile: {
      methods: ['biz.file.chooseFile'],
      async run({ count }, { send }) {
        const reply = await send({ count, multiSelection: count > 1 });
        const paths = chosen(
          filesIn(reply).map((file) => file?.path),
          reply,
        );
        return { resultData: paths[0], paths };
      },
    },
    openFile: {
      methods: ['biz.util.openDocument'],
      async run({ path, name }, { send }, context) {
        if (isInPage(path)) return context.fallback();
        const fileType = extensionOf(name) ?? extensionOf(known.get(path)?.name) ?? extensionOf(path);
        let filePath = path;
        if (!known.has(path) && !isOnDevice(path)) {
          const reply = await send({ url: absolute(path) }, 'biz.file.downloadFile');
          filePath = isText(reply.filePath) ? reply.filePath : lacking('filePath', reply);
        }
        await send({ filePath, fileType });
      },
    },
    upload: {
      methods: [UPLOAD],
      async run(params, { request, warn }, context) {
        const { url, file, name, fields, headers, onProgress } = params;
        const { call } = context;
        if (typeof file !== 'string') return postFile({ ...params, file }, call);
        if (isInPage(file)) return context.fallback();

        for (const key of ['fileName', 'withCredentials'] as const) {
          if (params[key]) warn(`util.upload: ${key} is ignored, as DingTalk itself uploads a file of its chooser`);
        }
        // Only the client's own Content-Type names the form's boundary.
        const header = { ...headers };
        for (const key of Object.keys(header)) if (/^content-type$/i.test(key)) delete header[key];
        const form = {
          url: absolute(url),
          filePath: file,
          fileName: name,
          fileType: 'image',
          formData: fields,
          header,
        };
        // Any HTTP status is an answer, even if the client calls it a failure.
        const answered = (failure?: Fields): unknown =>
          Number(failure?.statusCode) > 0 ? failure : Promise.reject(failure);
        const reply = Object(await request(UPLOAD, (sdk) => sdk._invoke(UPLOAD, form).catch(answered))) as Fields;
        const status = numberIn(reply, 'statusCode');

        // The client tells no progress, so the page hears only of the end.
        const total = Number(reply.size ?? known.get(file)?.size);
        try {
          if (total && !call.signal.aborted) onProgress?.({ loaded: total, total });
        } catch (error) {
          call.report(error);
        }
        const body = reply.data ?? '';
        return { status, body: typeof body === 'string' ? body : JSON.stringify(body) };
      },
    },
    share: {
      methods: ['biz.util.share'],
      async run({ title, text, url, imageUrl }, { send }) {
        const image = imageUrl && absolute(imageUrl);
        await send({
          type: 0,
          url: absolute(url || location.href),
          title: title || document.title,
          content: text,
          image,
        });
        return { opened: true };
      },
    },
    previewImage: previewImageBy('biz.util.previewImage'),
  };
}
