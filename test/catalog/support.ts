import { expect } from 'chai';
import { implement } from '../../src/catalog/index.js';
import { invoke } from '../../src/index.js';
import { rejection, setUp } from '../support/helpers.js';

/** The parameters that a platform would get. */
export function received(api, ...args) {
  const { quick } = setUp();
  const [module, name] = api.split('.');
  let seen;
  implement(quick, 'h5', { [module]: { [name]: (params) => void (seen = params) } });
  return invoke(quick, api, args).then(() => seen);
}

export async function refusal(api, ...args) {
  const error = await rejection(received(api, ...args));
  expect(error.kind).to.equal('invalid-params');
  return error.message;
}
