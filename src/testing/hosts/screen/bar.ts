// The navigation bar and the back key: what the page has set, and what a tap on each does.
import { textOf, type Fields } from '../fields.js';
import type { CatalogApi } from '../types.js';
import { button, element } from './dom.js';

export interface BarButton {
  label: string;
  /** The listeners that it may belong to. A host cannot always tell which of them set it. */
  apis: readonly CatalogApi[];
  /** Its index, where a listener has several. Default 0. */
  which?: number;
  tap(value: Fields): void;
}

/** Each holds its buttons until the page sets it again. */
type Place = 'backKey' | 'back' | 'left' | 'title' | 'secondRight' | 'right';

/** The end of a data URL is no name, and could fill the bar. */
const LONGEST_FILE_NAME = 24;

/** A button's name. An image is not loaded, as that would reach the network, so its file's name stands for it. */
export function labelOf(text: unknown, imageUrl?: unknown): string {
  const [path = ''] = textOf(imageUrl).split(/[?#]/);
  const fileName = path.slice(path.lastIndexOf('/') + 1);
  return textOf(text) || fileName.slice(0, LONGEST_FILE_NAME) || 'Button';
}

export class Bar {
  private readonly buttons = new Map<Place, readonly BarButton[]>();
  private title?: string;
  private isHidden = false;
  /** Whether the host has a bar of its own, which shows the document's title until the page sets another. */
  showsDocumentTitle = false;

  constructor(private readonly onChange: () => void) {}

  /** With no buttons, it empties the place. */
  set(place: Place, ...buttons: BarButton[]): void {
    this.buttons.set(place, buttons);
    this.onChange();
  }

  setTitle(title: unknown, subTitle?: unknown): void {
    this.title = [title, subTitle].filter(Boolean).join(' · ');
    // It takes the place of any tabs.
    this.set('title');
  }

  setHidden(isHidden: boolean): void {
    this.isHidden = isHidden;
    this.onChange();
  }

  /** Shows or hides the system's back key, which is drawn only while the page hooks it. */
  setBackKey(press: (() => void) | undefined): void {
    if (press) this.set('backKey', { label: 'Back key', apis: ['navigator.hookSysBack'], tap: press });
    else this.set('backKey');
  }

  /** Taps a listener's button, and says whether there is one. */
  tap(api: string, value: Fields): boolean {
    const found = [...this.buttons.values()]
      .flat()
      .find(({ apis, which = 0 }) => apis.includes(api as CatalogApi) && which === (value.which ?? 0));
    found?.tap(value);
    return !!found;
  }

  draw(mark: string): HTMLElement {
    const at = (...places: Place[]): HTMLElement[] =>
      places
        .flatMap((place) => this.buttons.get(place) ?? [])
        .map(({ label, which, tap }) => button(label, () => tap(which === undefined ? {} : { which })));
    const title = this.title ?? (this.showsDocumentTitle ? document.title : '');
    const [left, tabs, right] = [at('back', 'left'), at('title'), at('secondRight', 'right')];
    const isShown = !this.isHidden && (this.showsDocumentTitle || !!title || [left, tabs, right].flat().length > 0);
    return element(
      'aside',
      { 'aria-label': mark },
      element('div', { class: 'status' }, element('span', { class: 'mark' }, mark), ...at('backKey')),
      isShown &&
        element(
          'div',
          { class: 'bar' },
          element('div', {}, ...left),
          element('div', { class: 'title' }, ...(tabs.length ? tabs : [element('span', {}, title)])),
          element('div', { class: 'right' }, ...right),
        ),
    );
  }
}
