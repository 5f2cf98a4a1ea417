import { flags } from '../flags.js';
import { quick } from '../quick.js';

quick.use('order.offers', (_call, next) => (flags.offers ? next() : []));
