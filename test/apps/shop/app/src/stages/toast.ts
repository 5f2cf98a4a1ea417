import { QuickError, type Middleware } from 'quick-dispatch';
import { quick } from '../quick.js';

export const isFault = (error: unknown) =>
  !(error instanceof QuickError && ['cancelled', 'aborted'].includes(error.kind));

const toast: Middleware = (call, next) => {
  call.watch((type, error) => {
    if (type === 'error' && isFault(error)) quick.ui.toast('That did not work');
  });
  return next();
};
quick.use('*', toast, { except: ['ui.*', 'session.*'], before: 'validate' });
