import { flags } from '../flags.js';
import { quick } from '../quick.js';

quick.use('order.offers', function flag(_call, next) {
  return flags.offers ? next() : [];
});
