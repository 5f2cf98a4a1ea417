// The SDK, and its way of replying more than once.
import type { Host } from '../shared/vendor/host.js';
import type { Ears } from '../shared/vendor/protocol.js';
import type { Fields } from '../shared/vendor/settings.js';
import type { DingTalkClient, System } from './client.js';

/** What we use of the SDK's core. `_invoke` takes any method by name, so no API module has to load. */
export interface Sdk extends Fields {
  _invoke(method: string, params: Fields): Promise<unknown>;
  on(event: string, handler: () => void): void;
  off(event: string, handler: () => void): void;
}

export type DingTalk = Host<Sdk, DingTalkClient>;

/** The SDK is CommonJS, and bundlers differ on where they put its exports. */
export const exportsOf = (module: unknown): Fields => ((module as Fields).default ?? module) as Fields;

/** Longer than a client takes to acknowledge, and shorter than a person takes to tap a new button. */
const ACKNOWLEDGEMENT_MS = 300;

const isEmpty = (reply: unknown): boolean =>
  reply == null || reply === '' || (typeof reply === 'object' && !Object.keys(reply).length);

/** Sends the registration of a listener. Its promise settles with the first reply. */
type Register = (onSuccess: (reply: unknown) => void) => unknown;

/**
 * Registers a method that replies many times. A client may or may not acknowledge that, and except on iOS an
 * acknowledgement looks like any other reply. So an early first reply is taken for one if it is empty, or if it
 * is for a button of the bar.
 */
export function listen(system: System, method: string, { emit, fail }: Ears, register: Register): Promise<void> {
  return new Promise((resolve, reject) => {
    let isWaiting = true;
    const finish = (): void => {
      isWaiting = false;
      clearTimeout(timer);
      resolve();
    };
    const timer = setTimeout(finish, ACKNOWLEDGEMENT_MS);
    const onSuccess = (reply: unknown): void => {
      const acknowledges = isWaiting && system !== 'ios' && (isEmpty(reply) || method.startsWith('biz.navigation.'));
      finish();
      if (!acknowledges) emit(reply);
    };
    const onFailure = (failure: unknown): void => {
      (isWaiting ? reject : fail)(failure);
      finish();
    };
    Promise.resolve(register(onSuccess)).then(() => system === 'ios' && finish(), onFailure);
  });
}

/** Listens to a method by its long name. */
export const watch = (sdk: Sdk, system: System, method: string, params: Fields, ears: Ears): Promise<void> =>
  listen(system, method, ears, (onSuccess) => sdk._invoke(method, { ...params, watch: true, onSuccess }));
