import { raise } from '../../shared/vendor/errors.js';
import { isText, lacking } from '../../shared/vendor/replies.js';
import { pageUrl } from '../../shared/vendor/urls.js';
import type { DingTalkRows } from '../sdk.js';

export const auth: DingTalkRows<'auth'> = {
  // The client gives the code and the page stays, so `interactive`, `scope` and `returnTo` mean nothing here.
  getAuthCode: {
    methods: ['runtime.permission.requestAuthCode'],
    async run(params, { send, authorize, signer, settings, client }) {
      const knownCorpId = (): unknown => params.corpId || signer.granted?.signature.corpId || settings.corpId;
      // The method needs no signature, but a signature names the organization.
      if (!knownCorpId()) await authorize();
      const corpId = knownCorpId() || raise('invalid-params', 'corpId is required, or a sign(url)');
      const clientId = params.clientId || settings.clientId;
      const reply =
        clientId && client.since(client.system === 'harmony' ? '7' : '7.0.45', '7.0.50')
          ? await send({ corpId, clientId }, 'runtime.permission.requestAuthCodeV2')
          : await send({ corpId, ...(client.system === 'desktop' && { url: pageUrl() }) });
      return { code: isText(reply.code) ? reply.code : lacking('code', reply) };
    },
  },
};
