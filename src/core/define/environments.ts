import { demand } from '../errors.js';
import { checkOptions, type Rules } from '../helpers/options.js';
import { rule } from '../helpers/rules.js';
import type { Environment, OsFlags } from '../types.js';
import { ANSWERS, isName, laterKey } from './definition.js';
import { detectOs } from './user-agent.js';

const CODE = rule.orNull(rule.function);

/** `register` checks the first two, each with words of its own. */
const RULES: Rules<Environment> = {
  name: rule.anything,
  fallback: rule.anything,
  detect: CODE,
  runCode: CODE,
  supports: CODE,
  config: CODE,
  ready: CODE,
  dispose: CODE,
  isReady: laterKey(rule.function),
  answers: laterKey(ANSWERS),
  whyUnavailable: laterKey(rule.function),
};

/** The known environments, and which of them is current. */
export class Environments {
  os: OsFlags;
  readonly all = new Map<string, Environment>();
  /** All but the four that the user agent tells, in the order that their flags are tried. */
  private readonly added: string[] = [];

  constructor(
    private readonly userAgent: string,
    private readonly warn: (message: string) => void,
  ) {
    this.os = detectOs(userAgent);
    for (const name of ['quick', 'dd', 'wx', 'h5']) this.all.set(name, { name });
  }

  register(environment: Environment): void {
    const name = environment?.name;
    demand(isName(name) && name !== 'version', `an environment needs a usable name, received ${String(name)}`);
    checkOptions(name, environment, RULES, { otherKeys: 'allow', nonObject: 'warn', warn: this.warn });
    const { fallback, detect } = environment;
    demand(
      fallback === undefined || (isName(fallback) && !this.chain(fallback).includes(name)),
      'fallback must name another environment, and not lead back to this one',
      name,
    );
    if (detect?.(this.userAgent)) {
      delete this.os.h5;
      this.os[name] = true;
    }
    if (!this.all.has(name)) this.added.push(name);
    this.all.set(name, environment);
  }

  current(): string {
    const { os } = this;
    for (const name of this.added) if (os[name]) return name;
    if (os.quick) return 'quick';
    if (os.dd) return 'dd';
    return os.wx ? 'wx' : 'h5';
  }

  /** An environment and then its fallbacks, down to `h5` and whatever that falls back to. */
  chain(first: string): string[] {
    const names: string[] = [];
    let name = first;
    while (!names.includes(name)) {
      names.push(name);
      name = this.all.get(name)?.fallback ?? 'h5';
    }
    return names;
  }
}
