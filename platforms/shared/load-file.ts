import { QuickError, type Call } from '../../src/core/index.js';

/** Other calls may be waiting behind this one, so a request that stalls must not hold them for long. */
const LOAD_TIMEOUT_MS = 15_000;

/**
 * Runs an `import()` of code that an app's bundler has put into a file of its own. It rejects as `host` if the file
 * does not load, and as `timeout` if it stalls. `content` says what is in the file, for the message.
 */
export function loadFile<Module>(load: () => Promise<Module>, content: string, call: Call): Promise<Module> {
  const reason = `the app's file with ${content} did not load; check the network, or reload the page`;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new QuickError('timeout', reason, call)), LOAD_TIMEOUT_MS);
    load()
      .then(resolve, (cause: unknown) => reject(new QuickError('host', reason, call, { cause })))
      .finally(() => clearTimeout(timer));
  });
}
