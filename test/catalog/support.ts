import { expect } from 'chai';
import { implement } from '../../src/catalog/index.js';
import { invoke } from '../../src/index.js';
import { rejection, setUp } from '../support/helpers.js';

/** The parameters as they leave the pipeline. */
export function received(api, ...args) {
  const { quick } = setUp();
  const [module, name] = api.split('.');
  let seen;
  function note() {
    seen = this.call.params;
  }
  implement(quick, 'h5', { [module]: { [name]: note } });
  return invoke(quick, api, args).then(() => seen);
}

export async function refusal(api, ...args) {
  const error = await rejection(received(api, ...args));
  expect(error.kind).to.equal('invalid-params');
  return error.message;
}
