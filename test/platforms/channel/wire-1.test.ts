// Guests and hosts are deployed apart, so wire-1.json is never recorded again: each side must go on speaking it.
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import * as platform from '../../../platforms/channel/index.js';
import * as core from '../../../src/index.js';
import { flush } from '../../support/helpers.js';
import { guest, host } from './wire-1.js';

const { messages, seen } = JSON.parse(readFileSync(new URL('wire-1.json', import.meta.url), 'utf8'));
const library = { ...core, ...platform };
const from = (side) => messages.filter(([sender]) => sender === side).map(([, message]) => message);

/** Plays the stored messages of the other side, each when `side` has sent all that came before it. */
function against(side) {
  const sent = [];
  let [at, link] = [0, 'LINK'];
  let receive;
  const play = () => {
    for (; messages[at] && messages[at][0] !== side; at++) {
      const text = JSON.stringify(messages[at][1]).replace('LINK', link);
      queueMicrotask(() => receive(text));
    }
  };
  const transport = {
    listen: (given) => ((receive = given), () => (receive = () => {})),
    send(text) {
      link = JSON.parse(text).link ?? link;
      sent.push(JSON.parse(text.replace(link, 'LINK')));
      // The host's first word is spoken before there is a guest.
      while (messages[at] && messages[at][0] !== side) at++;
      at++;
      play();
    },
  };
  return { transport, sent };
}

describe('channel: wire 1, as it was released', () => {
  it("the host answers a released guest's messages with the same messages", async () => {
    const { transport, sent } = against('host');
    const stop = host(library, transport);
    for (let turn = 0; turn < messages.length; turn++) await flush();
    stop();
    expect(sent).to.eql(from('host'));
  });

  it("the guest sends the same messages, and reads a released host's", async () => {
    const { transport, sent } = against('guest');
    expect(await guest(library, transport)).to.eql(seen);
    expect(sent).to.eql(from('guest'));
  });
});
