import { isName } from './definition.js';
import { demand } from '../errors.js';
import { matchApi } from '../patterns.js';
import type { Middleware, UseOptions } from '../types.js';
import { isFunction } from '../values.js';

interface Stage {
  readonly name: string;
  readonly middleware: Middleware;
  readonly applies: (api: string, os: string) => boolean;
}

/** The ordered stages of one instance. */
export class Pipeline {
  stages: Stage[] = [];

  /** Returns the remover. */
  add(middleware: Middleware, { only = '*', os, before }: UseOptions = {}): () => void {
    demand(isFunction(middleware), `a stage must be a function (call, next), received ${typeof middleware}`);
    const names = this.stages.map((stage) => stage.name);
    const index = before === undefined ? names.length : names.indexOf(before);
    demand(index >= 0, `no stage is named ${before}; the pipeline is [${names.join(', ')}]`);
    const matches = matchApi(only);
    const environments = os === undefined ? undefined : ([] as string[]).concat(os);
    demand(environments?.every(isName) ?? true, 'the os of a stage must name environments');
    const stage: Stage = {
      name: middleware.name || 'anonymous',
      middleware,
      applies: (api, current) => matches(api) && (environments?.includes(current) ?? true),
    };
    this.stages.splice(index, 0, stage);
    return () => {
      this.stages = this.stages.filter((other) => other !== stage);
    };
  }

  compose(api: string, os: string): Middleware[] {
    return this.stages.filter((stage) => stage.applies(api, os)).map((stage) => stage.middleware);
  }
}
