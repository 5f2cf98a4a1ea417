import { checkAnswers, checkFunctions, isName } from './definition.js';
import { demand } from '../errors.js';
import type { Environment, OsFlags } from '../types.js';
import { detectOs } from './user-agent.js';

/** The known environments, and which of them is current. */
export class Environments {
  os: OsFlags;
  readonly all = new Map<string, Environment>();
  /** Those that a team registered, in the order that their flags are tried. */
  private readonly custom: string[] = [];

  constructor(private readonly userAgent: string) {
    this.os = detectOs(userAgent);
    for (const name of ['quick', 'dd', 'wx', 'h5']) this.all.set(name, { name });
  }

  register(environment: Environment): void {
    const name = environment?.name;
    demand(isName(name) && name !== 'version', `an environment needs a usable name, received ${String(name)}`);
    checkFunctions(environment, ['detect', 'runCode', 'supports', 'config', 'ready', 'dispose'], name);
    checkAnswers(environment, name);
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
    if (!this.all.has(name)) this.custom.push(name);
    this.all.set(name, environment);
  }

  current(): string {
    const { os } = this;
    for (const name of this.custom) if (os[name]) return name;
    return os.quick ? 'quick' : os.dd ? 'dd' : os.wx ? 'wx' : 'h5';
  }

  /** An environment and then its fallbacks, down to `h5` and whatever that falls back to. */
  chain(first: string): string[] {
    const names: string[] = [];
    for (let name = first; !names.includes(name); name = this.all.get(name)?.fallback ?? 'h5') names.push(name);
    return names;
  }
}
