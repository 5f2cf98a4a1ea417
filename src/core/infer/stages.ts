// The types of a stage, and of the events, for some of an instance's APIs. `Name` is the union of their names.
import type { Call, CallChanges, DispatchEvent, Middleware, Params, UseOptions } from '../types.js';
import type { TypesAt } from './names.js';

/** Before these, the parameters are still as the caller gave them. */
type StandardStage = 'normalize' | 'logging' | 'defaults' | 'validate';

type ParamsAt<Apis, Name, Before> = [Before & StandardStage] extends [never] ? TypesAt<Apis, Name>['valid'] : unknown;

/** A call of one of these APIs. Testing `call.api` narrows it. */
export type CallOf<Apis, Name, Before = never> = Name extends string
  ? TypedCall<Name, ParamsAt<Apis, Name, Before>>
  : never;

export interface TypedCall<Name extends string, Given> extends Omit<Call, 'api' | 'params'> {
  readonly api: Name;
  readonly params: Given;
}

/** A stage may add keys that the schema does not list, such as a token. */
type WithMoreKeys<Given> =
  Given extends Record<string, never> ? Params : Given extends object ? Given | (Given & Params) : Given;

type ResultAt<Apis, Name> = Name extends string ? TypesAt<Apis, Name>['resolved'] : never;

export type TypedNext<Given, Result> = (
  changes?: Omit<CallChanges, 'params'> & { params?: WithMoreKeys<Given> },
) => Promise<Result>;

/** A stage for these APIs. Returning nothing keeps the outcome of `next`. */
export type StageOf<Apis, Name, Before> = (
  call: CallOf<Apis, Name, Before>,
  next: TypedNext<CallOf<Apis, Name, Before>['params'], ResultAt<Apis, Name>>,
) => ResultAt<Apis, Name> | void | PromiseLike<ResultAt<Apis, Name> | void>;

/** `Stage`, if it is a plain `Middleware`: one that takes any call, and claims nothing of its result. */
export type IfPlain<Stage> = Stage extends Middleware
  ? unknown extends Awaited<ReturnType<Stage>>
    ? Stage
    : Awaited<ReturnType<Stage>> extends void
      ? Stage
      : never
  : never;

/** The options of `use(apis, stage, options)`. */
export interface StageOptions<Except, Before> extends Pick<UseOptions, 'os'> {
  /** The APIs that the stage skips, such as those that it calls itself. */
  except?: Except | readonly Except[];
  /** The name of the stage to stand before. In front of `validate`, `call.params` is `unknown`. */
  before?: Before;
}

type Body<Type> = Omit<Extract<DispatchEvent, { type: Type }>, 'api' | 'params' | 'result'>;

/** An event of one of these APIs. */
export type EventOf<Apis, Name> = Name extends string
  ? | (Body<'start'> & { api: Name; params: TypesAt<Apis, Name>['given'] })
    | (Body<'success'> & { api: Name; result: TypesAt<Apis, Name>['resolved'] })
    | (Body<'emit'> & { api: Name; result: TypesAt<Apis, Name>['result'] })
    | (Body<'error'> & { api: Name })
  : never;
