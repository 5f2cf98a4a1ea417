// The bridge keeps one handler for each event, and has no way to remove it. So all listeners of the page share one.
import { raise } from '../shared/vendor/errors.js';
import { pagePlaces, type Listener } from '../shared/vendor/places.js';
import type { Fields } from '../shared/vendor/settings.js';
import { callSdk, type Sdk } from './sdk.js';

interface ListenerRow {
  /** The bridge's name for the event. Default: the method's. */
  readonly event?: string;
  /** Whether it sets the card that an item of the menu shares. An item has one card, so a second replaces the first. */
  readonly setsCard?: boolean;
  /** Whether the client holds back what the event announces if the handler returns `false`. */
  readonly canBeRefused?: boolean;
}

const back = { event: 'historyBack', canBeRefused: true };

/** The listeners that differ from the rule: an event of the method's name, which any number may hear. */
const ROWS: Record<string, ListenerRow | undefined> = {
  onHistoryBack: back,
  historyBack: back,
  onLocationChange: { event: 'auto:location:report' },
  onSearchBeacons: { event: 'onBeaconsInRange' },
  onMenuShareAppMessage: { setsCard: true },
  onMenuShareQQ: { setsCard: true },
  onMenuShareQZone: { setsCard: true },
  onMenuShareTimeline: { setsCard: true },
  onMenuShareWechat: { setsCard: true },
  onMenuShareWeibo: { setsCard: true },
};

/** After its callbacks, the SDK throws the failure of a menu's share where nobody can catch it. */
function silenceRejection(failure: unknown): void {
  const listener = (event: PromiseRejectionEvent): void => {
    if (event.reason !== failure) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    removeEventListener('unhandledrejection', listener, true);
  };
  addEventListener('unhandledrejection', listener, true);
}

/** The listener fires with each share, and backing out of one does not end it. */
function setCard(sdk: Sdk, method: string, params: Fields, listener: Listener): void {
  const card: Record<string, unknown> = {
    ...params,
    success: listener.emit,
    cancel: silenceRejection,
    fail(failure: unknown) {
      silenceRejection(failure);
      listener.fail(failure);
    },
  };
  // The SDK reads the card at each share, and fills an empty one with the page's title and address.
  const emptyCard = (): void => Object.keys(params).forEach((key) => delete card[key]);
  pagePlaces.join(method, listener, { replaces: true, stop: emptyCard }).accept();
  callSdk(sdk, method, card, () => raise('unsupported', `this copy of @wecom/jssdk has no function ${method}`));
}

export function listen(sdk: Sdk, method: string, params: Fields, listener: Listener): unknown {
  const { event = method, setsCard, canBeRefused } = ROWS[method] ?? {};
  if (setsCard) return setCard(sdk, method, params, listener);

  pagePlaces.join(event, listener).accept();
  const handler = (data: unknown): boolean | undefined => {
    const answers = pagePlaces.listenersAt(event).map(({ emit }) => emit(data));
    return canBeRefused ? !answers.includes(false) : undefined;
  };
  return callSdk(sdk, method, handler, () => sdk.on(event, handler));
}
