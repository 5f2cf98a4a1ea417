import * as z from 'zod/mini';
import { hasTag } from '../../core/helpers/index.js';
import { addedLater, command, named, query } from '../contract.js';
import { address, image } from '../kinds/addresses.js';
import { added, optional, required, type Kind } from '../kinds/fields.js';
import { namedTexts } from '../kinds/json.js';
import { atLeastOne, oneOrMore, texts } from '../kinds/lists.js';
import { boolean, flag, integer, measure, notInRange } from '../kinds/numbers.js';
import { name, NOT_TEXT, text } from '../kinds/text.js';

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

/** A value that no JSON Schema can describe. It stays as it is. */
const checked = <Value>(test: (value: unknown) => boolean, error: string): Kind<Value, Value> => ({
  read: (value) => value,
  type: () => z.unknown().check(z.refine(test, error)) as z.ZodMiniType<Value>,
});

const file = checked<Blob | string>(
  (value) => hasTag(value, 'String', 'Blob', 'File'),
  "must be a Blob, or an item of a chooser's resultData",
);

const onProgress = checked<OnProgress>((value) => typeof value === 'function', 'must be a function');

const urlOrIndex: Kind<string | number, string | number> = {
  read: (value) => (typeof value === 'number' ? value : image.read(value)),
  type: () =>
    z.union([integer(0).type(), image.type()], {
      error: ({ input }) => (typeof input === 'number' ? notInRange(0) : NOT_TEXT),
    }),
  address: 'url',
};

const maxSide = added(measure(1));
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
    /** Whether to offer the camera beside the album. */
    showCamera: optional(flag, 0),
    /** In the Android container, whether to list GIF files. */
    showGif: optional(flag, 0),
    /** In the Android container, whether the user may view an image first. */
    previewEnabled: optional(flag, 1),
    /** In the Android container, the paths to tick at first. */
    selectedPhotos: optional(texts, []),
    /** The most pixels on the longer side. A larger photo is scaled down to it, and turned upright. */
    maxSide,
    /** For a photo that `maxSide` scales down, by default 70. */
    quality: added(integer(0, 100)),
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
    /** In the Android container, the pixels to scale the photo to. */
    width: optional(measure(1), 720),
    /** The most pixels on the longer side. A larger photo is scaled down to it, and turned upright. */
    maxSide,
    /** For a photo that `maxSide` scales down. The Android container compresses every photo to it. */
    quality: optional(integer(0, 100), 70),
  }),
  /**
   * Opens a file in the host's viewer.
   * @example await quick.util.openFile({ path: 'https://example.com/report.pdf', name: 'report.pdf', size: 48213 });
   */
  openFile: command(
    {
      /** A path on the device, or a URL where the host can fetch one. */
      path: required({ ...address, address: 'url-or-device-path' }),
      /** The name of the file, with its extension. */
      name: added(text),
      /** The size of the file in bytes, which WeCom needs to know. */
      size: added(integer(0, Number.MAX_SAFE_INTEGER)),
    },
    ['path'],
  ),
  /**
   * Posts one file as a form. It resolves for any HTTP status, with the `body` as text. An abort stops it.
   * @example const { status, body } = await quick.util.upload('/photos', (await quick.util.cameraImage({ maxSide: 1600 })).resultData);
   */
  upload: addedLater(
    query<{ status: number; body: string }>()(
      {
        url: required(address),
        /** A `Blob`, or one item of the `resultData` that a chooser gave on this host. */
        file: required(file),
        /** The name of the form's field for the file. */
        name: optional(name, 'file'),
        /** The file's name for the server. By default a `File` keeps its own name, and a `Blob` is called `blob`. */
        fileName: added(name),
        /** The other fields of the form. A value that is an object is sent as JSON. */
        fields: optional(namedTexts, {}),
        headers: optional(namedTexts, {}),
        /** Whether to send cookies to another origin. That server must allow it. */
        withCredentials: added(boolean),
        /** A listener for the bytes sent, where the host says. */
        onProgress: optional(onProgress),
      },
      ['url', 'file'],
    ),
  ),
  /**
   * Shares a link, by default this page's. `opened` is false where the host only sets what its own menu will share.
   * @example await quick.util.share({ title: 'Spring sale', url: './sale.html' });
   */
  share: query<{ opened: boolean }>({ defaultResult: { opened: true } })(
    {
      title: blank,
      text: blank,
      url: optional({ ...address, address: 'url-or-this-page' }),
      imageUrl: optional(image, ''),
    },
    ['url', 'title'],
  ),
  /**
   * Shows images on the whole screen.
   * @example await quick.util.previewImage(['./front.jpg', './back.jpg'], 1);
   */
  previewImage: command(
    {
      urls: required(atLeastOne(oneOrMore(image as Kind<string, string>), 'URL')),
      /** The image to show first: one of the URLs, or its index. */
      current: optional(urlOrIndex, 0),
    },
    ['urls', 'current'],
  ),
});
