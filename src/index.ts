import { defaults } from '../middleware/defaults.js';
import { logging, type LoggingOptions } from '../middleware/logging.js';
import { normalize } from '../middleware/normalize.js';
import { validate } from '../middleware/validate.js';
import { ANSWERS } from './core/define/definition.js';
import { checkOptions, rule, type Rules } from './core/helpers/index.js';
import type { Answers, Middleware, Platform, Quick } from './core/index.js';
import type { Answering } from './core/infer/extend.js';
import type { Intersect } from './core/infer/helpers.js';
import { createInstance, installPlatform } from './core/instance.js';

export * from './core/index.js';

export interface QuickOptions<
  Platforms extends readonly Platform[] = readonly Platform[],
  Setting extends Answers | undefined = Answers,
> {
  platforms?: Platforms;
  /** How a `runCode` answers, for the definitions that do not say. */
  answers?: Setting;
  /** Replaces the standard stages: `normalize`, `logging`, `defaults`, `validate`. */
  pipeline?: readonly Middleware[];
  /** The options of the standard `logging` stage. */
  logging?: LoggingOptions;
  /** Read in place of the navigator's. */
  userAgent?: string;
}

type ApisIn<P> = Intersect<P extends Platform<infer Apis> ? (unknown extends Apis ? never : Apis) : never>;

const RULES: Rules<QuickOptions> = {
  platforms: rule.array,
  answers: rule.orNull(ANSWERS),
  pipeline: rule.array,
  logging: rule.anything,
  userAgent: rule.onlyWarns(rule.orNull(rule.text)),
};

/** Gives each warning once, and none at the log level `silent`. */
function createWarn(options: QuickOptions<readonly Platform[], Answers | undefined>): (message: string) => void {
  // The level stands in the `logging` option, or on a `logging` stage of a team's own pipeline.
  const holders = [options?.logging, options?.pipeline].flat() as (LoggingOptions | undefined)[];
  const isSilent = holders.some((holder) => holder?.level === 'silent');
  const said = new Set<string>();
  return (message) => {
    if (!isSilent && !said.has(message)) console.warn(message);
    said.add(message);
  };
}

/**
 * Makes an instance, with APIs and stages of its own.
 *
 * @example
 * const quick = createQuick({ platforms: [container(), h5()] });
 * await quick.ui.alert('hello');
 */
export function createQuick<
  Platforms extends readonly Platform[] = [],
  Setting extends Answers | undefined = undefined,
>(options: QuickOptions<Platforms, Setting> = {}): Quick<ApisIn<Platforms[number]> & Answering<Setting>> {
  const warn = createWarn(options);
  checkOptions('createQuick', options, RULES, { nonObject: 'warn', warn });
  const {
    platforms = [],
    answers,
    pipeline = [normalize(), logging(options?.logging), defaults(), validate()],
    userAgent = (typeof navigator === 'object' && navigator.userAgent) || '',
  } = options ?? {};
  // On a server, `headers.get('user-agent')` is `null` for a request that has none.
  const quick = createInstance({ userAgent: userAgent ?? '', answers, warn });
  for (const stage of pipeline) quick.use(stage);
  for (const platform of platforms) installPlatform(quick, platform);
  return quick as Quick<ApisIn<Platforms[number]> & Answering<Setting>>;
}
