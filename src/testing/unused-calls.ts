import { redactText } from '../../middleware/helpers/redact-text.js';
import { secretKeys } from '../../middleware/helpers/secrets.js';
import { encodeArgs } from './encode.js';
import { differences, isObject, isWildcard } from './match.js';
import type { CallStep, Json } from './tape.js';

/** Adds the paths of the wildcards in a recorded value to `paths`. */
function findWildcards(value: Json, path: string, paths: Set<string>): void {
  if (isWildcard(value)) paths.add(path);
  else if (isObject(value)) {
    for (const [key, item] of Object.entries(value)) findWildcards(item, `${path}/${key}`, paths);
  }
}

/**
 * The calls of a tape that the app has yet to make. They are filed by a summary of their arguments: comparing a call
 * with each of them would make a replay in another order quadratic.
 */
export class UnusedCalls {
  /** In the order of the tape, as is each list in `bySummary`. */
  private readonly all: Set<CallStep>;
  private readonly bySummary = new Map<string, Set<CallStep>>();
  /** Where some call of the tape has a wildcard. A path starts with the API's name. */
  private readonly wildcards = new Set<string>();
  private readonly ownSecrets: string[];

  constructor(calls: readonly CallStep[]) {
    this.all = new Set(calls);
    this.ownSecrets = [...new Set(calls.flatMap((call) => call.redacted ?? []))];
    for (const { api, args } of calls) findWildcards(args, api, this.wildcards);
    for (const call of calls) {
      const summary = this.summarize(call.api, call.args);
      this.bySummary.set(summary, (this.bySummary.get(summary) ?? new Set<CallStep>()).add(call));
    }
  }

  /** Gives the first that matches a call, and gives it only once. */
  take(api: string, args: unknown[]): CallStep | undefined {
    const actual = encodeArgs(api, args);
    const firstMatch = (calls: Iterable<CallStep> = []): CallStep | undefined => {
      for (const call of calls) if (call.api === api && !differences(call, actual).length) return call;
      return undefined;
    };
    // A tape from before 0.3, or an edited one, may hide a secret in another way, and so have another summary.
    const call = firstMatch(this.bySummary.get(this.summarize(api, actual))) ?? firstMatch(this.all);
    if (!call) return undefined;
    this.all.delete(call);
    this.bySummary.get(this.summarize(api, call.args))!.delete(call);
    return call;
  }

  /** The arguments in any key order, without what some call of the tape hides. Calls that match have the same. */
  private summarize(api: string, args: Json[]): string {
    const isSecret = secretKeys(this.ownSecrets);
    const visit = (value: Json, path: string): string => {
      if (this.wildcards.has(path)) return '*';
      if (!isObject(value)) return typeof value === 'string' ? redactText(value, isSecret) : String(value);
      const fields = Object.entries(value).map(([key, item]) => {
        const name = redactText(key, isSecret);
        return `${name}:${visit(item, `${path}/${name}`)}`;
      });
      return `{${fields.sort().join()}}`;
    };
    return api + visit(args, api);
  }
}
