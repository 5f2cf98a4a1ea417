export { capacitor } from './capacitor.js';
