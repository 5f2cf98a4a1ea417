import { command, named, query } from './contract.js';
import {
  address,
  flag,
  integer,
  oneOrMore,
  optional,
  refuse,
  record,
  required,
  text,
  textOrJson,
  texts,
  type Reader,
} from './fields.js';

/** `resultData` is a path or an id of the host's. In a browser it is an object URL, and `files` holds the data. */
export interface Chosen<Data> {
  resultData: Data;
  files?: File[];
}

export interface Previews {
  /** For each image, an address that an `<img>` can show, where the host allows. */
  previews?: string[];
}

type OnProgress = (progress: { loaded: number; total: number }) => void;

const file: Reader<Blob | string, Blob | string> = (value) =>
  typeof value === 'string' || value instanceof Blob
    ? value
    : refuse("must be a Blob, or an item of a chooser's resultData");

const textsByName: Reader<object, Record<string, string>> = (value) => {
  const copy: Record<string, string> = {};
  for (const [key, item] of Object.entries(record(value))) if (item != null) copy[key] = textOrJson(item);
  return copy;
};

const onProgress: Reader<OnProgress, OnProgress> = (value) =>
  typeof value === 'function' ? (value as OnProgress) : refuse('must be a function');

const urls: Reader<string | readonly string[], string[]> = (value) => {
  const list = oneOrMore(value);
  return list.length ? list : refuse('must hold at least one URL');
};

const urlOrIndex: Reader<string | number, string | number> = (value) =>
  typeof value === 'number' ? integer(0)(value) : text(value);

const blank = optional(text, '');

export const util = named({
  /** Scans a QR code or a barcode; `resultData` is its text. */
  scan: query<{ resultData: string }>()(),
  /** Picks up to `photoCount` images. */
  selectImage: query<Chosen<string[]> & Previews>()({
    photoCount: optional(integer(1), 9),
    showCamera: optional(flag, 0),
    showGif: optional(flag, 0),
    previewEnabled: optional(flag, 1),
    selectedPhotos: optional(texts, []),
  }),
  /** Picks up to `count` files; `resultData` is the first, and `paths` holds all. */
  selectFile: query<Chosen<string> & { paths: string[] }>()({ count: optional(integer(1), 9) }),
  /** Takes a photo; the Android container scales it to `width` and `quality`. */
  cameraImage: query<Chosen<string> & Previews>()({
    width: optional(integer(1), 720),
    quality: optional(integer(0, 100), 70),
  }),
  /** Opens a file in the host's viewer. */
  openFile: command(
    { path: required(address), name: optional(text), size: optional(integer(0, Number.MAX_SAFE_INTEGER)) },
    ['path'],
  ),
  /** Posts one file as a form, and gives the answer for any HTTP status. */
  upload: query<{ status: number; body: string }>()(
    {
      url: required(address),
      file: required(file),
      name: optional(text, 'file'),
      fields: optional(textsByName, {}),
      headers: optional(textsByName, {}),
      onProgress: optional(onProgress),
    },
    ['url', 'file'],
  ),
  /** Shares a link, by default this page's; `opened` is false where the host only sets what its own menu shares. */
  share: query<{ opened: boolean }>()({ title: blank, text: blank, url: optional(address), imageUrl: blank }, [
    'url',
    'title',
  ]),
  /** Shows images full screen, starting at `current`: one of the URLs, or its index. */
  previewImage: command({ urls: required(urls), current: optional(urlOrIndex, 0) }, ['urls', 'current']),
});
