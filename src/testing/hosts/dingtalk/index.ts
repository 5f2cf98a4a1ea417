// A stand-in for the native side of DingTalk. The vendor's real SDK runs on top of it.
import type { Fields } from '../fields.js';
import { VendorHost, type VendorOptions } from '../vendor-host.js';
import { attachBridge, DESKTOP_ADDRESS, type Reply } from './bridges.js';
import { DINGTALK_CLIENTS, MISSING_METHODS, type DingTalkClient } from './clients.js';
import { needsSignature, stockAnswers, stockFiles } from './methods.js';

export { DINGTALK_CLIENTS };

interface DingTalkOptions extends VendorOptions {
  client?: DingTalkClient;
  /** Whether it replies to a button's registration as it does to a tap. iOS and desktop always reply. */
  acknowledges?: boolean;
}

const failures = {
  cancel: () => ({ errorCode: '-1', errorMessage: 'user cancel' }),
  denied: () => ({ errorCode: '7', errorMessage: 'No permission for action' }),
  missing: () => ({ errorCode: '1', errorMessage: 'API not exists' }),
  error: () => ({ errorCode: '3', errorMessage: 'Something went wrong' }),
};

const BUTTONS = ['biz.navigation.setLeft', 'biz.navigation.setRight', 'biz.navigation.setMenu'];

export class DingTalkHost extends VendorHost {
  private readonly client: DingTalkClient;
  private readonly acknowledges: boolean;
  /** By method, what fires its listener. */
  private readonly listeners = new Map<string, (data: unknown) => void>();

  constructor({ client = 'android', acknowledges = false, ...options }: DingTalkOptions) {
    const answers = stockAnswers();
    for (const method of MISSING_METHODS[client]) delete answers[method];
    const identity = { corpId: 'ding-corp', agentId: '1001' };
    super({ ...DINGTALK_CLIENTS[client], answers, failures, identity, files: stockFiles(), ...options });
    this.client = client;
    this.acknowledges = acknowledges;
    if (client === 'desktop') this.globals.set({ name: DESKTOP_ADDRESS });
  }

  attach(): void {
    const listen = (method: string, fire: (data: unknown) => void): void => void this.listeners.set(method, fire);
    attachBridge(this.client, { take: (...call) => void this.take(...call), listen }, this.globals);
  }

  /** Fires the listener of a method, as a tap on a button of the bar does. Says whether there is one. */
  tap(method: string, data: unknown = {}): boolean {
    const fire = this.listeners.get(method);
    fire?.(this.log('event', method, data));
    return !!fire;
  }

  /** Presses Android's back key, and says whether the page would be left. */
  back(): boolean {
    this.log('event', 'backbutton', {});
    return document.dispatchEvent(new Event('backbutton', { cancelable: true }));
  }

  private async take(method: string, params: Fields, reply: Reply, repeats: boolean): Promise<void> {
    const listens = repeats && !!params.watch;
    if (listens) this.listeners.set(method, (data) => reply(true, data));
    const { ok, data } = await this.receive(method, params, needsSignature(method));
    const staysSilent = ok && listens && BUTTONS.includes(method) && !this.acknowledges;
    if (!staysSilent) reply(ok, this.log('reply', method, data));
  }
}

/** Makes this page look like one inside DingTalk. Call it before `createQuick` or the script-tag files. */
export function simulateDingTalk(options: DingTalkOptions = {}): DingTalkHost {
  const host = new DingTalkHost(options);
  if (options.attached !== false) host.attach();
  return host;
}
