import type { Params } from '../core/index.js';

/**
 * What a parameter's addresses are. A platform makes them absolute before they leave the page.
 * - `url`: relative to the page;
 * - `url-or-this-page`: the same, and the page's own address if it is absent;
 * - `url-or-device-path`: a path that the host gave out, unless it starts with `./` or `../`.
 */
export type AddressKind = 'url' | 'url-or-this-page' | 'url-or-device-path';

/** Gives the changes that make valid parameters agree with each other, or the one to blame and why. */
export type Reconcile = (params: Params) => { changes: Params } | { key: string; reason: string };

/** What a platform may need to know of an API beside its parameters, so that it never goes by the API's name. */
export interface Facts {
  /**
   * What a host's answer must hold to pass for a result: the index `which` that tells consent from refusal, at least
   * one `value`, or just be an `object`. Where it is absent, an empty answer will do.
   */
  readonly answerNeeds?: 'which' | 'value' | 'object';
  /** What an empty answer stands for. Default `{}`. */
  readonly defaultResult?: Params;
  /** The parameters that hold addresses. */
  readonly addresses?: Readonly<Record<string, AddressKind>>;
  /** Set for an API that the first release did not have. An app's own definition of that name is another API. */
  readonly isAddedLater?: boolean;
  /** The parameters that the API gained after its release, which a team's own host may not know. */
  readonly gainedKeys?: readonly string[];
  /** Those of them whose values cannot be read, each with the reason. */
  readonly unreadable?: (params: Params) => { key: string; reason: string }[];
  /** For a parameter that the containers take in several forms: gives the parameters with only one of them. */
  readonly inOneForm?: (params: Params) => Params;
  /** Gives a warning for valid parameters that may not do what the caller means. */
  readonly warningFor?: (params: Params) => string | undefined;
  /** For parameters that bound each other. */
  readonly reconcile?: Reconcile;
}
