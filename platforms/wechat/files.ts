// A chooser gives local ids. Only the client can read what is behind one.
import type { Call } from '../../src/core/index.js';
import { pathOf } from '../shared/chosen-files.js';
import { scaleDown } from '../shared/photos.js';
import { isOfKind, raise } from '../shared/vendor/errors.js';
import { chosen, isText, lacking } from '../shared/vendor/replies.js';
import type { Fields } from '../shared/vendor/settings.js';
import { parse } from './replies.js';
import type { WeChatHost } from './sdk.js';

export const READ_IMAGE = 'getLocalImgData';
export const READ_FILE = 'getLocalFileData';

/** How each format begins in base64. Android names no type, and iOS may name a wrong one. */
const FORMATS = { iVBOR: 'png', R0lGO: 'gif', UklGR: 'webp' } as Record<string, string>;

const formatOf = (base64: string): string => FORMATS[base64.slice(0, 5)] ?? 'jpeg';

function decode(base64: string): Uint8Array<ArrayBuffer> {
  let text;
  try {
    text = atob(base64);
  } catch (error) {
    raise('host', 'the client gave a file that is not base64', error);
  }
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

interface Scaling {
  maxSide?: number;
  quality?: number;
}

interface Images {
  resultData: string[];
  previews?: string[];
  files?: File[];
}

export class LocalFiles {
  /** The names of the files that came from a chat, by id. Any other id is an image's. */
  private readonly names = new Map<unknown, string>();
  private lastRead: Promise<unknown> = Promise.resolve();

  /** The ids in a reply of `chooseMessageFile`. */
  idsIn(reply: Fields): [string, ...string[]] {
    const files = parse(reply.tempFiles);
    const ids = chosen(Array.isArray(files) && files.map((file?: Fields) => file?.localId), reply);
    for (const { localId, name } of files as Fields[]) this.names.set(localId, isText(name) ? name : 'file');
    return ids;
  }

  /** The result of a choice. With `maxSide` the page holds the photos, so it is what a browser gives. */
  async imagesOf(ids: string[], scaling: Scaling, host: WeChatHost, call: Call): Promise<Images> {
    if (!scaling.maxSide) return { resultData: ids, ...(await this.previewsOf(ids, host)) };
    const photos: File[] = [];
    try {
      for (const id of ids) photos.push(await this.fileOf(id, host));
    } catch (error) {
      if (call.signal.aborted) throw call.signal.reason;
      // A photo that the user has just taken may exist nowhere else, so the choice stands.
      host.warn(`${call.api}: maxSide is ignored, and the photos stay whole: ${(error as Error).message}`);
      return { resultData: ids, ...(host.client.isAndroid && { previews: [...ids] }) };
    }
    const files = await scaleDown(photos, scaling, call);
    const paths = files.map(pathOf);
    return { resultData: paths, previews: [...paths], files };
  }

  async fileOf(id: string, host: WeChatHost): Promise<File> {
    const name = this.names.get(id);
    const method = name ? READ_FILE : READ_IMAGE;
    const base64 = await this.read(method, id, host).catch((error: unknown) => {
      if (!isOfKind(error, 'unsupported')) throw error;
      const reason = `this ${host.client.name} client has no ${method}, so a page cannot read the chosen file`;
      return raise('unsupported', reason, error.cause);
    });
    if (name) return new File([decode(base64)], name);
    const format = formatOf(base64);
    return new File([decode(base64)], `image.${format.replace('jpeg', 'jpg')}`, { type: `image/${format}` });
  }

  /** Android shows a local id in an `<img>`. Elsewhere the image has to be read, and if that fails the choice stands. */
  private async previewsOf(ids: string[], host: WeChatHost): Promise<{ previews?: string[] }> {
    if (host.client.isAndroid) return { previews: [...ids] };
    const previews = [];
    try {
      for (const id of ids) {
        const base64 = await this.read(READ_IMAGE, id, host);
        previews.push(`data:image/${formatOf(base64)};base64,${base64}`);
      }
    } catch {
      return {};
    }
    return { previews };
  }

  /** One at a time, as WeChat's older SDK reads them. */
  private read(method: string, localId: string, host: WeChatHost): Promise<string> {
    const { request, deadlines, client } = host;
    const reading = this.lastRead.then(async () => {
      const reply = await request(method, (sdk) =>
        deadlines.within(`${client.name} did not answer ${method}`, sdk.invoke(method, { localId })),
      );
      // iOS gives a data URL, and Android bare base64 in lines.
      const { localData } = reply;
      return typeof localData === 'string' ? localData.replace(/^data:[^,]*,|\s/g, '') : lacking('localData', reply);
    });
    this.lastRead = reading.then(
      () => {},
      () => {},
    );
    return reading;
  }
}
