import { invoke, QuickError, type Params, type Quick } from '../../src/core/index.js';

/** A dotted version past 1.0.0, the protocol that this library speaks: 2 or more, or a 1 with any later digit above 0. */
const NEWER = /^([2-9]|10|1[.0]*[1-9])/;

/** `quick.config`: sends `auth.config`, beside a version check that only advises. */
export function shakeHands(quick: Quick, params: Params, report: (error: unknown) => void): Promise<unknown> {
  const hostError = (code: number, reason: string, cause?: QuickError): QuickError =>
    new QuickError('host', reason, { api: 'config', os: 'quick' }, { ...cause, code, cause });

  invoke(quick, 'runtime.getQuickVersion').then(
    (result) => {
      const { version } = Object(result);
      if (NEWER.test(version)) report(hostError(2005, `the container's version ${version} is newer than 1.0.0`));
    },
    (error?: QuickError) => error?.kind === 'host' && report(hostError(1008, `no version: ${error.msg}`, error)),
  );
  return invoke(quick, 'auth.config', [params]).catch((error?: QuickError) => {
    throw error?.kind === 'host' ? hostError(2003, `the container refused: ${error.msg}`, error) : error;
  });
}
