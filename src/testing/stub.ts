import { checkValue, rule } from '../core/helpers/index.js';
import { QuickError, type Params, type QuickMembers, type RunContext } from '../core/index.js';
import type { ApiName, TypesAt } from '../core/infer/names.js';
import { addLayer, dispatcherFor, standIn } from './stand-in.js';

type Stub<Valid, Result> = (
  this: RunContext<Result>,
  params: unknown extends Valid ? Params : Valid,
) => Result | void | PromiseLike<Result | void>;

/**
 * Puts `fn` in place of an API's implementation, in every environment, even one that has none. The
 * pipeline still runs, so `fn` gets complete, valid parameters. What it returns or throws is the
 * outcome, and its `this` is that of a `runCode`. Returns the restorer.
 *
 * @example const restore = stubApi(quick, 'ui.confirm', sinon.stub().resolves({ which: 1 }));
 */
export function stubApi<Apis, Name extends ApiName<Apis> | (string & {})>(
  quick: QuickMembers<Apis>,
  api: Name,
  fn: Stub<TypesAt<Apis, Name>['valid'], TypesAt<Apis, Name>['result']>,
): () => void {
  const dispatcher = dispatcherFor('stubApi', quick);
  checkValue('stubApi', 'the API', api, { ...rule.required(rule.text), expected: 'a name such as "ui.confirm"' });
  checkValue('stubApi', 'the stub', fn, rule.required(rule.function));
  if (!dispatcher.registry.entries.has(api)) {
    const group = api.slice(0, api.lastIndexOf('.') + 1);
    const siblings = [...dispatcher.registry.entries.keys()].filter((name) => group && name.startsWith(group));
    const advice = siblings.length ? `there are ${siblings.join(', ')}` : 'add a platform, or define it with extendApi';
    throw new QuickError('invalid-definition', `no API has this name, so it cannot be stubbed; ${advice}`, { api });
  }
  const run = (context: RunContext): unknown => Reflect.apply(fn, context, context.call.args);
  // The real implementations stay behind the stub, where `this.fallback()` finds them.
  return addLayer(dispatcher, (entry, implementations) =>
    entry.api === api
      ? [standIn(entry, implementations, dispatcher.environments.current(), run), ...implementations]
      : implementations,
  );
}
