import type { Middleware } from 'quick-dispatch';
import { redact } from 'quick-dispatch/middleware';
import { quick } from '../quick.js';
import { isFault } from './toast.js';

const report: Middleware = (call, next) => {
  call.watch((type, error, { api, params }) => {
    if (type !== 'error' || !isFault(error)) return;
    navigator.sendBeacon('/api/errors', JSON.stringify(redact({ api, params, error }, ['card'])));
  });
  return next();
};
quick.use('*', report, { before: 'validate' });
