// The native methods of WeChat and WeCom, by their names on the wire, with a user who agrees to everything.
import { each, textOf, textsOf, type Fields } from '../fields.js';
import { Failure, type Answer, type VendorHost } from '../vendor-host.js';
import { base64In, sampleDocument, samplePhoto } from '../sample-files.js';
import type { Traits } from './clients.js';

const UNSIGNED = ['preVerifyJSAPI', 'agentConfig', 'invokeMiniProgramAPI'];

export const needsSignature = (method: string): boolean => !UNSIGNED.includes(method);

export const IMAGES = ['weixin://resourceid/1', 'weixin://resourceid/2'] as const;
const DOCUMENT = 'file-1';

export const stockFiles = (): Record<string, Blob> => ({
  [IMAGES[0]]: samplePhoto(),
  [IMAGES[1]]: samplePhoto(),
  [DOCUMENT]: sampleDocument(),
});

function accept(host: VendorHost, method: string, signature: unknown, methods: string[]): Fields {
  // The menu's card is sent by a method of its own, which comes with the event.
  const implied = methods.includes('menu:share:appmessage') ? ['sendAppMessage'] : [];
  if (host.accept(signature, [...methods, ...implied])) return {};
  throw new Failure({ err_msg: `${method}:fail_invalid_signature` });
}

const preVerifyJSAPI = ({ verifySignature, verifyJsApiList }: Fields, host: VendorHost): Fields =>
  accept(host, 'preVerifyJSAPI', verifySignature, textsOf(verifyJsApiList));

const agentConfig = ({ signature, jsApiList }: Fields, host: VendorHost): Fields =>
  accept(host, 'agentConfig', signature, textsOf(jsApiList));

async function readAsBase64(method: string, { localId }: Fields, host: VendorHost): Promise<string> {
  const file = host.files[textOf(localId)];
  if (!file) throw new Failure({ err_msg: `${method}:fail no such file` });
  const reader = new FileReader();
  await new Promise((resolve) => {
    reader.onload = resolve;
    reader.readAsDataURL(file);
  });
  return base64In(reader.result as string);
}

/** The reply of `scanQRCode`. iOS wraps the text in JSON. */
export const scanned = (text: string, { isIos }: Traits): Fields => ({
  resultStr: isIos ? JSON.stringify({ scan_code: { scan_result: text } }) : text,
});

/** The reply of `chooseImage`. Only iOS sends a list as a list. */
export const chosenImages = (ids: string[], { isIos }: Traits): Fields => ({
  localIds: isIos ? ids : JSON.stringify(ids),
});

/** The methods that have nothing to report. */
const COMMANDS = [
  'closeWindow',
  'imagePreview',
  'updateAppMessageShareData',
  'updateTimelineShareData',
  'shareAppMessage',
  'sendAppMessage',
  'setClipboardData',
  'previewFile',
  'openDefaultBrowser',
  'getBrandWCPayRequest',
];

export function stockAnswers(traits: Traits): Record<string, Answer> {
  const answers: Record<string, Answer> = {
    ...each(COMMANDS, {}),
    preVerifyJSAPI,
    agentConfig,
    getNetworkType: { err_msg: 'network_type:wifi' },
    geoLocation: { longitude: '116.403963', latitude: '39.915119', speed: '0', accuracy: '30' },
    scanQRCode: scanned('EAN_13,6901234567892', traits),
    chooseImage: ({ count }) => chosenImages(IMAGES.slice(0, count as number), traits),
    // iOS gives a data URL whose type is misspelled, and the others bare base64 in lines.
    async getLocalImgData(params, host) {
      const base64 = await readAsBase64('getLocalImgData', params, host);
      return { localData: traits.isIos ? `data:image/jgp;base64,${base64}` : base64.replace(/.{76}/g, '$&\n') };
    },
    getLocalFileData: async (params, host) => ({ localData: await readAsBase64('getLocalFileData', params, host) }),
    chooseMessageFile: { tempFiles: [{ localId: DOCUMENT, name: 'report.pdf', size: 1024 }] },
    selectEnterpriseContact: { result: JSON.stringify({ userList: [{ id: '1', name: 'Ann' }], departmentList: [] }) },
  };
  if (traits.isMiniProgram) answers.invokeMiniProgramAPI = {};
  // WeCom reads an image for the page on iOS only.
  if (traits.isWeCom && !traits.isIos) delete answers.getLocalImgData;
  return answers;
}
