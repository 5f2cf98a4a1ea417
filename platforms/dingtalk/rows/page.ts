import { withQuery } from '../../../src/catalog/index.js';
import { isLostInJson } from '../../../src/core/helpers/index.js';
import { raise } from '../../shared/vendor/errors.js';
import type { Fields } from '../../shared/vendor/settings.js';
import { absolute } from '../../shared/vendor/urls.js';
import type { DingTalkRows } from '../sdk.js';

/** Without this flag Android keeps a replaced page in its history. The misspelling is the vendor's. */
const REPLACE_FLAG = 'dd_enbale_replace';

export const openLink = (url: string): Fields => ({ url, credible: true, showMenuBar: true });

/** A page that was itself opened by `replace` has the flag already, and a bare fragment inherits it. */
const withReplaceFlag = (url: string): string =>
  url.includes(`${REPLACE_FLAG}=true`) ? url : withQuery(url, { [REPLACE_FLAG]: true });

function refuseLoss(_key: string, value: unknown): unknown {
  if (isLostInJson(value)) throw new TypeError('it holds a Map, a Blob or the like, which would arrive empty');
  return value;
}

function asText(resultData: unknown): string {
  try {
    return typeof resultData === 'string' ? resultData : JSON.stringify(resultData, refuseLoss);
  } catch (error) {
    return raise('invalid-params', `JSON cannot carry resultData: ${(error as Error).message}`, error);
  }
}

// An address is made absolute before it gets `data`. A query in front of a bare fragment would replace the page's own.
export const page: DingTalkRows<'page'> = {
  open: {
    methods: ['biz.util.openLink'],
    async run({ pageUrl, data }, { send }) {
      await send(openLink(withQuery(absolute(pageUrl), data)));
      return {};
    },
  },
  replace: {
    methods: ['biz.navigation.replace'],
    async run({ pageUrl, data }, { send, client }) {
      const url = withQuery(absolute(pageUrl), data);
      await send({ url: client.system === 'android' ? withReplaceFlag(url) : url });
    },
  },
  close: {
    methods: ['biz.navigation.close'],
    async run({ resultData = '' }, { send, client }) {
      // On desktop the page that opened the panel gets the message. Without one it would get a random value.
      if (client.system === 'desktop') await send({ message: asText(resultData) }, 'biz.navigation.quit');
      else await send();
    },
  },
};
