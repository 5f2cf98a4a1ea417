export { named } from '../../src/core/helpers/index.js';
