// Changes to the page's globals, all of which can be undone.
import { realWindow } from '../../../platforms/shared/real-window.js';

export class Globals {
  readonly page = realWindow<Window & typeof globalThis>();
  /** Newest first, so that a key that was replaced twice ends up as it began. */
  private readonly undo: (() => void)[] = [];

  define(owner: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
    const before = Object.getOwnPropertyDescriptor(owner, key);
    Object.defineProperty(owner, key, { ...descriptor, configurable: true });
    this.onRestore(() => (before ? Object.defineProperty(owner, key, before) : Reflect.deleteProperty(owner, key)));
  }

  replace(owner: object, key: PropertyKey, value: unknown): void {
    this.define(owner, key, { value, writable: true });
  }

  /** Sets global variables. */
  set(variables: object): void {
    for (const [name, value] of Object.entries(variables)) this.replace(this.page, name, value);
  }

  /** Sets what `navigator` says of the device. The library and the vendors' SDKs read it as they start. */
  setDevice(device: { userAgent: string; platform?: string }): void {
    // Node has no navigator before version 21.
    if (!this.page.navigator) this.set({ navigator: {} });
    this.replace(this.page.navigator, 'userAgent', device.userAgent);
    if (device.platform) this.replace(this.page.navigator, 'platform', device.platform);
  }

  /** Gives Node an address, from which relative URLs start. */
  ensureLocation(): void {
    if (!this.page.location) this.set({ location: new URL('https://app.test/app/index.html') });
  }

  onRestore(step: () => void): void {
    this.undo.unshift(step);
  }

  restore(): void {
    for (const step of this.undo.splice(0)) step();
  }
}
