import { defaults } from '../middleware/defaults.js';
import { logging, type LoggingOptions } from '../middleware/logging.js';
import { normalize } from '../middleware/normalize.js';
import { validate } from '../middleware/validate.js';
import { checkAnswers } from './core/define/definition.js';
import { demand } from './core/errors.js';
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

/**
 * Makes an instance. Instances share nothing.
 *
 * @example
 * const quick = createQuick({ platforms: [container(), h5()] });
 * await quick.ui.alert('hello');
 */
export function createQuick<
  Platforms extends readonly Platform[] = [],
  Setting extends Answers | undefined = undefined,
>(options: QuickOptions<Platforms, Setting> = {}): Quick<ApisIn<Platforms[number]> & Answering<Setting>> {
  const { platforms = [], answers, userAgent = (typeof navigator === 'object' && navigator.userAgent) || '' } = options;
  const standard =
    options.pipeline === undefined ? [normalize(), logging(options.logging), defaults(), validate()] : [];
  const { pipeline = standard } = options;
  checkAnswers(options);
  demand([pipeline, platforms].every(Array.isArray), 'pipeline and platforms must be arrays');
  const isSilent = [options.logging, ...pipeline].some(
    (part) => (part as LoggingOptions | undefined)?.level === 'silent',
  );
  const said = new Set<string>();
  const warn = (message: string): void => {
    if (!isSilent && !said.has(message)) console.warn(message);
    said.add(message);
  };
  const quick = createInstance({ userAgent, answers, standard, warn });
  for (const stage of pipeline) quick.use(stage);
  for (const platform of platforms) installPlatform(quick, platform);
  return quick as Quick<ApisIn<Platforms[number]> & Answering<Setting>>;
}
