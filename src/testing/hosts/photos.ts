// The photos of a simulated device. A real web view shows them by their ids, which no server knows.
import type { Globals } from './globals.js';
import { blobOf, PIXEL } from './sample-files.js';
import { isRealPage } from './screen/dom.js';

/** What a test may give beside the ids: the data of each photo, and the address that shows it. */
interface Given {
  files?: readonly Blob[];
  previews?: readonly string[];
}

interface Photo {
  id: string;
  file: Blob;
  /** An address that the page can show and fetch. */
  url: string;
}

/** The longer side of the sample photo, in pixels. */
const FULL_SIDE = 1600;

/** A landscape of 4 by 3, as a data URL. Only a real page can draw one. */
function drawSample(maxSide: number): string {
  if (!isRealPage()) return PIXEL;
  const width = Math.min(maxSide, FULL_SIDE);
  const height = Math.ceil(width * 0.75);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = canvas.getContext('2d')!;
  pen.fillStyle = '#bcd9f5';
  pen.fillRect(0, 0, width, height);
  pen.fillStyle = '#5d9c6b';
  pen.fillRect(0, height * 0.7, width, height);
  Object.assign(pen, { fillStyle: '#1a1e28', textAlign: 'center', font: `${width / 10}px sans-serif` });
  pen.fillText('Simulated photo', width / 2, height * 0.45);
  return canvas.toDataURL('image/jpeg');
}

export class Photos {
  /** By id, the address that an `<img>` gets in its place. */
  private readonly urls = new Map<unknown, string>();

  /** jsdom has none. */
  private readonly hasObjectUrls = !!URL.createObjectURL;

  constructor(private readonly globals: Globals) {
    if (this.hasObjectUrls) return;
    // Every web view has them, so a platform makes one of each photo that it has read. These lead nowhere.
    let count = 0;
    globals.replace(URL, 'createObjectURL', () => `blob:${location.origin}/simulated-${++count}`);
    globals.replace(URL, 'revokeObjectURL', () => {});
  }

  /** The photos that the user has chosen. The sample is scaled down to `maxSide`, as a camera's would be. */
  choose(ids: readonly string[], { files, previews }: Given, maxSide = FULL_SIDE): Photo[] {
    const sample = drawSample(maxSide);
    return ids.map((id, index) => {
      const file = files?.[index];
      return { id, file: file ?? blobOf(sample), url: previews?.[index] ?? this.urlOf(file) ?? sample };
    });
  }

  /** Lets an `<img>` show these photos by their ids. */
  showByIds(photos: readonly Photo[]): void {
    if (!isRealPage()) return;
    if (!this.urls.size) this.translateSources();
    for (const { id, url } of photos) this.urls.set(id, url);
  }

  private urlOf(file: Blob | undefined): string | undefined {
    if (!file || !this.hasObjectUrls) return undefined;
    const url = URL.createObjectURL(file);
    this.globals.onRestore(() => URL.revokeObjectURL(url));
    return url;
  }

  /** Vue sets an image's property, and React its attribute. */
  private translateSources(): void {
    const { prototype } = HTMLImageElement;
    const { setAttribute } = prototype;
    const source = Object.getOwnPropertyDescriptor(prototype, 'src')!;
    const translate = (value: string): string => this.urls.get(value) ?? value;
    this.globals.define(prototype, 'src', {
      ...source,
      set(value: string) {
        source.set!.call(this, translate(value));
      },
    });
    this.globals.replace(prototype, 'setAttribute', function (this: Element, name: string, value: string) {
      setAttribute.call(this, name, name === 'src' ? translate(value) : value);
    });
  }
}
