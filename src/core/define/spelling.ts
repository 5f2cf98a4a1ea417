// A misspelt name of an API or an environment would turn a stage or a definition off, and nothing would say so.
import { nearMiss, nearMissOfPattern } from '../helpers/near-miss.js';

/** The environments of the built-in platforms, whether or not this instance has them. */
const BUILT_IN = ['h5', 'quick', 'dd', 'wx', 'app', 'capacitor', 'channel'];

/** The names that people give in their place, by what they mean. */
const OTHER_NAMES = new Map([
  ['dingtalk', 'dd'],
  ['wechat', 'wx'],
  ['wecom', 'wx'],
  ['weixin', 'wx'],
  ['container', 'quick'],
  ['native', 'quick'],
  ['bridge', 'app'],
  ['browser', 'h5'],
  ['web', 'h5'],
]);

/** These stand in `quick.os` beside the environments' flags, so people take them for environments too. */
const OTHER_FLAGS = ['android', 'ios', 'iphone', 'ipad', 'harmony', 'miniProgram'];

const didYouMean = (meant: string | undefined): string | undefined => meant && `Did you mean "${meant}"?`;

function adviceOnEnvironment(name: string, registered: string[]): string | undefined {
  if (OTHER_FLAGS.includes(name)) return `Test quick.os.${name} in your code`;
  const meant = nearMiss(name, [...BUILT_IN, ...registered, ...OTHER_NAMES.keys()]);
  return didYouMean(meant && (OTHER_NAMES.get(meant) ?? meant));
}

interface Mention {
  readonly kind: 'API' | 'environment';
  readonly name: string;
  /** Who wrote the name. It opens the warning. */
  readonly owner: string;
}

/** The names that were written at set-up. They are checked at the next call, as what they name may be added after them. */
export class Spelling {
  /** Keyed by kind, name and owner, so that a stage which a component adds at each mount is kept once. */
  private readonly mentions = new Map<string, Mention>();

  constructor(private readonly warn: (message: string) => void) {}

  mention(owner: string, kind: Mention['kind'], names: string | readonly string[] = []): void {
    for (const name of [names].flat()) {
      if (kind === 'environment' && BUILT_IN.includes(name)) continue;
      this.mentions.set(`${kind} ${name} ${owner}`, { kind, name, owner });
    }
  }

  /** A name that is near to nothing gets no warning, and is checked again when more has been added. */
  check(apis: ReadonlyMap<string, unknown>, environments: ReadonlyMap<string, unknown>): void {
    for (const [key, { kind, name, owner }] of this.mentions) {
      if ((kind === 'API' ? apis : environments).has(name)) {
        this.mentions.delete(key);
        continue;
      }
      const advice =
        kind === 'API'
          ? didYouMean(nearMissOfPattern(name, [...apis.keys()]))
          : adviceOnEnvironment(name, [...environments.keys()]);
      if (advice) this.warn(`${owner}: "${name}" matches no ${kind}. ${advice}`);
    }
  }
}
