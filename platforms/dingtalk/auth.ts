import type { Implementations } from '../../src/catalog/index.js';
import { raise } from '../shared/vendor/faults.js';
import { isText, lacking } from '../shared/vendor/replies.js';
import { pageUrl } from '../shared/vendor/urls.js';
import type { DingTalk } from './sdk.js';

export const auth = ({ via, link, settings, client }: DingTalk): Implementations['auth'] => ({
  getAuthCode: via('runtime.permission.requestAuthCode', async (params, send) => {
    const knownCorpId = (): unknown => params.corpId || link.signer.granted?.signature.corpId || settings.corpId;
    // The method needs no signature, but a signature names the organization.
    if (!knownCorpId()) await link.authorize();
    const corpId = knownCorpId() || raise('invalid-params', 'corpId is required, or a sign(url)');
    const clientId = params.clientId || settings.clientId;
    const reply =
      clientId && client.since(client.system === 'harmony' ? '7' : '7.0.45', '7.0.50')
        ? await send({ corpId, clientId }, 'runtime.permission.requestAuthCodeV2')
        : await send({ corpId, ...(client.system === 'desktop' && { url: pageUrl() }) });
    return { code: isText(reply.code) ? reply.code : lacking('code', reply) };
  }),
});
