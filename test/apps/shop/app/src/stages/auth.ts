import { dedupe } from 'quick-dispatch/middleware';
import { quick } from '../quick.js';
import { Unauthorized } from '../server.js';

let token = '';

quick.use('session.refresh', dedupe());
quick.use('order.*', async function auth(call, next) {
  call.meta.token = token;
  try {
    return await next();
  } catch (error) {
    if (!(error instanceof Unauthorized)) throw error;
    if (call.meta.token === token) token = await quick.session.refresh();
    call.meta.token = token;
    return next();
  }
});
