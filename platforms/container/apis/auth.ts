import { asIs, type ContainerRows } from './rows.js';

export const auth: ContainerRows<'auth'> = {
  getToken: { run: asIs },
  config: { isHandshake: true, run: asIs },
};
