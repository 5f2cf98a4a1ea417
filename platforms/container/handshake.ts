import { invoke, QuickError, type Params, type Quick } from '../../src/core/index.js';

/** Whether a dotted version is past 1.0.0, the protocol that this library speaks. */
function isNewer(version: unknown): boolean {
  const [major = 0, ...rest] = String(version)
    .split('.')
    .map((part) => parseInt(part, 10));
  return major > 1 || (major === 1 && rest.some((part) => part > 0));
}

const isRefusal = (error: unknown): error is QuickError => (error as QuickError | undefined)?.kind === 'host';

const configError = (code: number, reason: string, cause?: QuickError): QuickError =>
  new QuickError('host', reason, { api: 'config', os: 'quick' }, { ...cause, code, cause });

/** `quick.config`: sends `auth.config`. A version check runs beside it, which only reports, and is not waited for. */
export function shakeHands(quick: Quick, params: Params, report: (error: unknown) => void): Promise<unknown> {
  invoke(quick, 'runtime.getQuickVersion').then(
    (result) => {
      const { version } = Object(result);
      if (isNewer(version)) report(configError(2005, `the container's version ${version} is newer than 1.0.0`));
    },
    (error: unknown) => {
      if (isRefusal(error)) report(configError(1008, `no version: ${error.msg}`, error));
    },
  );
  return invoke(quick, 'auth.config', [params]).catch((error: unknown) => {
    throw isRefusal(error) ? configError(2003, `the container refused: ${error.msg}`, error) : error;
  });
}
