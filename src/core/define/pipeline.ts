import { demand } from '../errors.js';
import { checkOptions, checkValue, type Rules } from '../helpers/options.js';
import { rule } from '../helpers/rules.js';
import { isPatterns, matchApi } from '../patterns.js';
import type { Middleware, UseOptions } from '../types.js';
import { isFunction } from '../values.js';
import { isName, laterKey } from './definition.js';
import type { Spelling } from './spelling.js';

interface Stage {
  readonly name: string;
  readonly middleware: Middleware;
  readonly applies: (api: string, os: string) => boolean;
}

const STAGE = rule.required({ expected: 'a function (call, next)', test: isFunction });

/** `add` checks the other three, each with words of its own. */
const RULES: Rules<UseOptions> = {
  only: rule.anything,
  os: rule.anything,
  before: rule.anything,
  except: laterKey({ expected: 'a pattern such as "ui.alert" or "ui.*", or a list of such', test: isPatterns }),
};

/** The ordered stages of one instance. */
export class Pipeline {
  stages: Stage[] = [];

  constructor(
    private readonly spelling: Spelling,
    private readonly warn: (message: string) => void,
  ) {}

  /**
   * Returns the remover.
   *
   * @param apis Those of `use(apis, stage)`. The option `only` narrows them further.
   */
  add(apis: string | readonly string[], middleware: Middleware, options: UseOptions = {}): () => void {
    checkValue('use', 'a stage', middleware, STAGE);
    checkOptions('use', options, RULES, { nonObject: 'warn', warn: this.warn });
    const { only = '*', os, before, except: givenExcept } = options ?? {};
    const except = isPatterns(givenExcept) ? givenExcept : [];

    const names = this.stages.map((stage) => stage.name);
    const index = before === undefined ? names.length : names.indexOf(before);
    demand(index >= 0, `no stage is named ${before}; the pipeline is [${names.join(', ')}]`);
    const environments = os === undefined ? undefined : [os].flat();
    demand(environments?.every(isName) ?? true, 'the os of a stage must name environments');
    const [isInApis, isInOnly, isExcepted] = [matchApi(apis), matchApi(only), matchApi(except)];

    const stage: Stage = {
      name: middleware.name || 'anonymous',
      middleware,
      applies: (api, current) =>
        isInApis(api) && isInOnly(api) && !isExcepted(api) && (environments?.includes(current) ?? true),
    };
    this.stages.splice(index, 0, stage);
    this.spelling.mention(`the stage "${stage.name}"`, 'API', [apis, only, except].flat());
    this.spelling.mention(`the stage "${stage.name}"`, 'environment', environments);
    return () => {
      this.stages = this.stages.filter((other) => other !== stage);
    };
  }

  compose(api: string, os: string): Middleware[] {
    return this.stages.filter((stage) => stage.applies(api, os)).map((stage) => stage.middleware);
  }
}
