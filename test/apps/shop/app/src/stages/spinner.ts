import { quick } from '../quick.js';

declare module 'quick-dispatch' {
  interface CallMeta {
    spinner?: boolean;
  }
}

const slow = new Set<number>();

quick.use(['order.*', 'pay.*'], function spinner(call, next) {
  if (call.meta.spinner === false) return next();
  const timer = setTimeout(() => {
    if (slow.add(call.id).size === 1) quick.ui.showWaiting();
  }, 300);
  call.watch(() => {
    clearTimeout(timer);
    if (slow.delete(call.id) && !slow.size) quick.ui.closeWaiting();
  });
  return next();
});
