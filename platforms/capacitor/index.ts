export { capacitor, type CapacitorOptions } from './capacitor.js';
