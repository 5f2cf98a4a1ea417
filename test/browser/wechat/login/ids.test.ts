import { expect } from 'chai';
import { openSite } from './site.js';

/** Gives the query of the trip, or the message of the error. `sign` is what the server adds, or 'fails'. */
async function attempt(client, options, params = {}) {
  const site = await openSite({
    client,
    argument: [options, params],
    atLoad: ([{ sign: added, ...options }, params]) => {
      const sign = async (url) =>
        added === 'fails' ? Promise.reject('not logged in') : { ...(await host.sign(url)), ...added };
      ask(params, start({ ...options, sign: added && sign }));
    },
  });
  await site.open('/');
  const [end] = await site.ends();
  return end === 'C1' ? site.trips[0] : { end, trips: site.trips.length };
}

describe('WeChat login: what the consent page is told', () => {
  const scope = 'snsapi_privateinfo';
  const refused = { end: 'invalid-params', trips: 0 };

  for (const [title, client, options, params, expected] of [
    [
      "the call's scope",
      'ios',
      { oauth: { scope: 'snsapi_base' } },
      { scope: 'snsapi_userinfo' },
      { scope: 'snsapi_userinfo' },
    ],
    [
      "the option's scope if the call's is unknown",
      'ios',
      { oauth: { scope: 'snsapi_userinfo' } },
      { scope: 'all' },
      { scope: 'snsapi_userinfo' },
    ],
    [
      'an agentId from sign, beside the option appId',
      'wecom',
      { sign: { agentId: 7 } },
      { scope },
      { appid: 'wx1', agentid: '7' },
    ],
    ['an agentId from sign, with the base scope too', 'wecom', { sign: { agentId: 7 } }, {}, { agentid: '7' }],
    [
      'both ids from sign',
      'wecom',
      { appId: null, sign: { appId: 'corp', agentId: 7 } },
      {},
      { appid: 'corp', agentid: '7' },
    ],
    ['its appId if sign fails and no agentId is needed', 'wecom', { sign: 'fails' }, {}, { appid: 'wx1' }],
    [
      'nothing if sign fails and its agentId is needed',
      'wecom',
      { sign: 'fails' },
      { scope },
      { end: 'not logged in', trips: 0 },
    ],
    [`nothing for ${scope} with no agentId`, 'wecom', { oauth: { scope } }, {}, refused],
    [`nothing for ${scope} if sign has no agentId either`, 'wecom', { sign: {} }, { scope }, refused],
  ]) {
    it(`is told ${title}`, async () => expect(await attempt(client, options, params)).to.include(expected));
  }

  it('is told no agentId in WeChat', async () => {
    expect(await attempt('android', { agentId: 7 })).to.have.keys(
      'appid',
      'redirect_uri',
      'response_type',
      'scope',
      'state',
    );
  });
});
