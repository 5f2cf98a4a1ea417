import { address, image, readUrl } from './addresses.js';
import { command, named, query } from './contract.js';
import { added, optional, required, type Kind } from './fields.js';
import {
  atLeastOne,
  described,
  flag,
  integer,
  measure,
  oneOrMore,
  text,
  texts,
  textsByName,
  unknown,
} from './kinds.js';
import { hasTag, readRecord, readTextOrJson, refuse, unref, within } from './readers.js';

/** `resultData` is a path or an id of the host's. In a browser it is an object URL, and `files` holds the data. */
export interface Chosen<Data> {
  resultData: Data;
  files?: File[];
}

type ChosenImages<Data> = Chosen<Data> & {
  /** For each image, an address that an `<img>` can show, where the host allows. */
  previews?: string[];
};

type OnProgress = (progress: { loaded: number; total: number }) => void;

const file: Kind<Blob | string, Blob | string> = {
  read: (value) =>
    hasTag(value, /^(String|Blob|File)$/) ? value : refuse("must be a Blob, or an item of a chooser's resultData"),
  type: unknown,
};

const namedTexts: Kind<object, Record<string, string>> = {
  read(value) {
    const copy: Record<string, string> = {};
    for (const [key, item] of Object.entries(readRecord(value))) {
      if (unref(item) != null) copy[key] = within(key, () => readTextOrJson(item));
    }
    return copy;
  },
  type: textsByName,
};

const onProgress: Kind<OnProgress, OnProgress> = {
  read: (value) => (typeof value === 'function' ? value : refuse('must be a function')),
  type: unknown,
};

const urlOrIndex: Kind<string | number, string | number> = {
  read: (value) => (typeof value === 'number' ? integer(0).read(value) : readUrl(value)),
  type: () => described({ anyOf: [{ type: 'integer', minimum: 0 }, { type: 'string' }] }),
};

const blank = optional(text, '');

export const util = named({
  /**
   * Scans a QR code or a barcode. `resultData` is its text.
   * @example const { resultData } = await quick.util.scan();
   */
  scan: query<{ resultData: string }>()(),
  /**
   * Lets the user pick images. `resultData` has the host's path or id of each, and `previews` an address for an `<img>`.
   * @example const { resultData, previews } = await quick.util.selectImage({ photoCount: 3 });
   */
  selectImage: query<ChosenImages<string[]>>()({
    /** The most images that the user may pick. */
    photoCount: optional(integer(1), 9),
    /** Offers the camera beside the album. */
    showCamera: optional(flag, 0),
    /** In the Android container, lists GIF files too. */
    showGif: optional(flag, 0),
    /** In the Android container, lets the user look at an image before picking it. */
    previewEnabled: optional(flag, 1),
    /** In the Android container, the paths of the images that are ticked at first. */
    selectedPhotos: optional(texts, []),
  }),
  /**
   * Lets the user pick up to `count` files. `resultData` is the first, and `paths` has all of them.
   * @example const { paths } = await quick.util.selectFile({ count: 1 });
   */
  selectFile: query<Chosen<string> & { paths: string[] }>()({ count: optional(integer(1), 9) }),
  /**
   * Takes a photo. `resultData` is the host's path or id of it, and `previews` has an address for an `<img>`.
   * @example const { resultData, previews } = await quick.util.cameraImage();
   */
  cameraImage: query<ChosenImages<string>>()({
    /** The Android container scales the photo to this many pixels. */
    width: optional(measure(1), 720),
    /** From 0 to 100. The Android container compresses the photo to it. */
    quality: optional(integer(0, 100), 70),
  }),
  /**
   * Opens a file in the host's viewer.
   * @example await quick.util.openFile({ path: 'https://example.com/report.pdf', name: 'report.pdf', size: 48213 });
   */
  openFile: command(
    {
      /** A path on the device, or a URL where the host can fetch one. */
      path: required(address),
      /** The name of the file, with its extension. */
      name: added(text),
      /** The size of the file in bytes, which WeCom needs to know. */
      size: added(integer(0, Number.MAX_SAFE_INTEGER)),
    },
    ['path'],
  ),
  /**
   * Posts one file as a form. It resolves for any HTTP status, with the `body` as text. An abort stops it.
   * @example const { status, body } = await quick.util.upload('/photos', (await quick.util.cameraImage()).resultData);
   */
  upload: query<{ status: number; body: string }>()(
    {
      url: required(address),
      /** A `Blob`, or one item of the `resultData` that a chooser gave on this host. */
      file: required(file),
      /** The name of the form's field for the file. */
      name: optional({ ...text, takesEmpty: false }, 'file'),
      /** The other fields of the form. A value that is an object is sent as JSON. */
      fields: optional(namedTexts, {}),
      headers: optional(namedTexts, {}),
      /** It is told how many bytes have been sent, where the host says. */
      onProgress: optional(onProgress),
    },
    ['url', 'file'],
  ),
  /**
   * Shares a link, by default this page's. `opened` is false where the host only sets what its own menu will share.
   * @example await quick.util.share({ title: 'Spring sale', url: './sale.html' });
   */
  share: query<{ opened: boolean }>()(
    { title: blank, text: blank, url: optional(address), imageUrl: optional(image, '') },
    ['url', 'title'],
  ),
  /**
   * Shows images on the whole screen.
   * @example await quick.util.previewImage(['./front.jpg', './back.jpg'], 1);
   */
  previewImage: command(
    {
      urls: required(atLeastOne(oneOrMore<string>(readUrl), 'URL')),
      /** The image to show first: one of the URLs, or its index. */
      current: optional(urlOrIndex, 0),
    },
    ['urls', 'current'],
  ),
});
