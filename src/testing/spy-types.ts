// The spy as an editor sees it, typed by the APIs of its instance.
import type { DispatchEvent } from '../core/index.js';
import type { ApiPattern, Selected, TypesAt } from '../core/infer/names.js';
import type { SpiedCall } from './spied-call.js';

export type Patterns<Pattern = string> = Pattern | readonly Pattern[];

/** A known pattern for the editor to offer, or any other: APIs can be added after the type is fixed. */
type AnyPattern<Apis> = ApiPattern<Apis> | (string & {});

/** In a module that the type knows, a pattern must match. Any other module may come later. */
type Checked<Apis, Pattern extends string> =
  Pattern extends Misspelt<Apis, Pattern> ? `${Pattern} matches no API of this instance` : Pattern;

type Misspelt<Apis, Pattern> = Exclude<Extract<Pattern, `${keyof Apis & string}.${string}`>, ApiPattern<Apis>>;

type CallTo<Apis, Name> = Name extends string
  ? SpiedCall<Name, TypesAt<Apis, Name>['given'], TypesAt<Apis, Name>['resolved']>
  : never;

/** The calls that a pattern selects. Testing `api` narrows them. */
type CallOf<Apis, Pattern> = Pattern extends ApiPattern<Apis> ? CallTo<Apis, Selected<Apis, Pattern>> : SpiedCall;

type Subset<Value> = Value extends Date | Blob | CallableFunction
  ? Value
  : Value extends readonly (infer Item)[]
    ? readonly Subset<Item>[]
    : Value extends object
      ? { [Key in keyof Value]?: Subset<Value[Key]> }
      : Value;

/** Each `api` is a name such as `'ui.alert'`, or `'ui.*'`, or a list of such. */
export interface DispatchSpy<Apis = unknown> {
  // `Tree` is always `Apis`. If the methods used `Apis` itself, a typed spy could not be assigned to a plain `DispatchSpy`.

  /** Every event so far. */
  readonly events: readonly DispatchEvent[];
  /** The calls so far to some APIs, in the order of their start. */
  calls<Pattern extends AnyPattern<Apis>, Tree = Apis>(api: Patterns<Pattern>): CallOf<Tree, Pattern>[];
  /** All calls so far, in the order of their start. */
  calls(api?: Patterns): SpiedCall[];
  /**
   * Resolves with a call once it has ended, be that before or after now. Each `waitFor` takes another
   * call. It rejects after `timeout` ms of real time, by default 1000.
   */
  waitFor<Pattern extends AnyPattern<Apis>, Tree = Apis>(
    api: Patterns<Pattern>,
    options?: { timeout?: number },
  ): Promise<CallOf<Tree, Pattern>>;
  /** Throws unless such a call has started. Its parameters may have more keys than `params`, at any depth. */
  assertCalled<Pattern extends AnyPattern<Apis>, Tree = Apis>(
    api: Patterns<Checked<Tree, Pattern>>,
    params?: Subset<CallOf<Tree, Pattern>['params']>,
  ): void;
  /** Throws if such a call has started, or if no API has that name. */
  assertNotCalled<Pattern extends AnyPattern<Apis>, Tree = Apis>(api: Patterns<Checked<Tree, Pattern>>): void;
  /** Stops watching. What was seen stays. */
  restore(): void;
}
