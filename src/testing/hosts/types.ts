// The public types of `simulateHost`.
import type { Observable } from 'rxjs';
import type { Catalog, ResultOf } from '../../catalog/index.js';
import type { BridgeKind } from './app/index.js';
import type { NativeHandler } from './container/index.js';

/** For each host, what it runs on. */
interface Systems {
  dingtalk: 'android' | 'ios' | 'harmony' | 'desktop' | 'miniProgram';
  wechat: 'android' | 'ios' | 'harmony' | 'desktop' | 'miniProgram';
  wecom: 'android' | 'ios' | 'harmony' | 'desktop';
  capacitor: 'android' | 'ios';
  container: 'android' | 'ios';
  app: 'android' | 'ios';
}

export type HostName = keyof Systems;

type NamedContract = {
  [Module in keyof Catalog]: {
    [Name in keyof Catalog[Module] & string]: [api: `${Module}.${Name}`, contract: Catalog[Module][Name]];
  }[keyof Catalog[Module] & string];
}[keyof Catalog];

type Contracts = { [Entry in NamedContract as Entry[0]]: Entry[1] };

export type CatalogApi = keyof Contracts;

type ListenerApi = { [Api in CatalogApi]: Contracts[Api] extends { isLongCb: true } ? Api : never }[CatalogApi];

/** The result of an API, or a firing of a listener. */
export type ResultFor<Api extends CatalogApi> = ResultOf<Contracts[Api]>;

/** The `kind` of the error that a call is to reject with. */
export type FailureKind = 'cancelled' | 'denied' | 'host';

/** What each call gives, by the catalogue's names. */
export type HostResults = { readonly [Api in CatalogApi]?: ResultFor<Api> | FailureKind };

export interface HostOptions<Host extends HostName = HostName> {
  /** Default `android`. */
  os?: Systems[Host];
  /** For `app`, which needs it: the kind of bridge that the app has. */
  bridge?: BridgeKind;
  /** The simulator turns each into the host's own reply. */
  results?: HostResults;
  /** Stand in for native methods, by their names on the wire. An entry of `results` comes first. */
  handlers?: Readonly<Record<string, NativeHandler>>;
  /** How long each answer takes, in ms. Default 0. */
  delay?: number;
  /** Is added to the host's user agent, for an app that looks for a mark of its own. */
  userAgent?: string;
}

/** One message on the wire, in either direction. */
export interface HostMessage {
  from: 'page' | 'host';
  /** The native method or event. */
  method: string;
  data: unknown;
  /** The container only: the request's URI, or the JSON text of the reply. */
  text?: string;
}

export interface SimulatedHost {
  /** Every message as it passes. None is kept. */
  readonly messages$: Observable<HostMessage>;
  /** How long each answer takes from now on, in ms. */
  delay: number;
  /** Changes an entry of `results`. `undefined` removes it. */
  answer<Api extends CatalogApi>(api: Api, result: ResultFor<Api> | FailureKind | undefined): void;
  /**
   * Taps what a listener such as `navigator.setRightBtn` has set; `value.which` picks the button, tab or item.
   * Any other name is that of a native event, and `value` is its data. It throws if the page is not listening.
   */
  fire<Name extends ListenerApi | (string & {})>(
    name: Name,
    value?: Name extends ListenerApi ? Partial<ResultFor<Name>> : unknown,
  ): void;
  /** Puts the globals back, takes away what was drawn, and drops the answers still on their way. */
  restore(): void;
}
