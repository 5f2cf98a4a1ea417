import type { Platform, Quick } from 'quick-dispatch';
import { dedupe } from 'quick-dispatch/middleware';
import { payApis } from './apis.js';

function install(base: Quick) {
  const quick = base.extendModule('pay', payApis);
  quick.use('pay.charge', dedupe());
  quick.use('pay.charge', function fee({ params }, next) {
    return next({ params: { ...params, cents: params.cents + 30 } });
  });
  return quick;
}

export const pay = (): Platform<Pick<ReturnType<typeof install>, 'pay'>> => ({ install });
