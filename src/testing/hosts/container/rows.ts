// From the catalogue's results to the replies of the stock containers.
import { listOf, type Fields } from '../fields.js';
import { ALL_FAILURES, among, type Row, type Rows, type Simulation } from '../native-side.js';
import { inSystem } from '../positions.js';
import * as ask from '../screen/questions.js';

/** The stock containers send nothing when the user backs out, so no call rejects as `cancelled`. */
const answered = <Result>(method: string, more?: Row<Result>): Row<Result> => ({
  method,
  cannot: ['cancelled'],
  ...more,
});

/** The platform resolves such a call once it is sent, as the container never says that it is done or is listening. */
const unanswered = <Result>(method: string): Row<Result> => ({ method, cannot: ALL_FAILURES });

/** A reply whose data is the result itself. */
const asIs = <Result>(method: string, more?: Row<Result>): Row<Result> =>
  answered(method, { reply: (result) => result, ...more });

const isAlert = ({ buttonLabels }: Fields): boolean => listOf(buttonLabels).length === 1;

/** A page hands its result to its opener as text. */
const pageReply = ({ resultData }: { resultData?: unknown }): Fields => ({
  resultData: typeof resultData === 'string' ? resultData : JSON.stringify(resultData),
});

function uiRows(isIos: boolean): Rows {
  const heading = (sent: Fields): Fields => ({ ...sent, cancelable: !isIos && Number(sent.cancelable) !== 0 });
  /** Android counts a lone button as the second. */
  const pressed = (which: number, { buttonLabels }: Fields): number =>
    among(listOf(buttonLabels), which) + Number(!isIos && listOf(buttonLabels).length === 1);
  return {
    'ui.toast': answered('ui.toast'),
    'ui.showDebugDialog': isIos && unanswered('ui.showDebugDialog'),
    'ui.alert': answered('ui.confirm', {
      when: isAlert,
      ask: (sent) => ask.alert(heading(sent), listOf(sent.buttonLabels)[0]),
    }),
    'ui.confirm': answered('ui.confirm', {
      when: (sent) => !isAlert(sent),
      ask: (sent) => ask.confirm(heading(sent), sent.buttonLabels),
      reply: ({ which }, sent) => ({ which: pressed(which, sent) }),
    }),
    'ui.prompt':
      !isIos &&
      answered('ui.prompt', {
        ask: (sent) => ask.prompt({ ...heading(sent), text: sent.text, hint: sent.hint }, sent.buttonLabels),
        reply: ({ which, content }, sent) => ({ which: pressed(which, sent), content }),
      }),
    'ui.actionSheet': answered('ui.actionSheet', {
      ask: (sent) => ask.menu({ title: sent.title, cancelable: true }, sent.items),
      reply: ({ which }, { items }) => ({ which: which < 0 ? -1 : among(listOf(items), which) }),
      // Android's back key is the one way of backing out that is reported.
      ...(!isIos && { cancelReply: { which: -1 }, cannot: [] }),
    }),
    'ui.popWindow':
      !isIos &&
      answered('ui.popWindow', {
        ask: ({ titleItems }) => ask.menu({ cancelable: true }, titleItems),
        reply: ({ which }, { titleItems }) => ({ which: among(listOf(titleItems), which) }),
      }),
    'ui.pickDate': asIs('ui.pickDate', { ask: ({ title, datetime }) => ask.pickDate(title, datetime) }),
    'ui.pickTime': asIs('ui.pickTime', { ask: ({ title, datetime }) => ask.pickTime(title, datetime) }),
    'ui.pickDateTime': asIs('ui.pickDateTime', { ask: ({ title1, datetime }) => ask.pickDateTime(title1, datetime) }),
    'ui.pickMonth': !isIos && asIs('ui.pickMonth', { ask: ({ title, datetime }) => ask.pickMonth(title, datetime) }),
    'ui.showWaiting': answered('ui.showWaiting'),
    'ui.closeWaiting': answered('ui.closeWaiting'),
  };
}

/** No container has a menu in its bar. The platform sets a button, and opens a menu at each tap. */
function chooseInMenu({ os, screen, answerNext }: Simulation, { which = 0 }: Fields): boolean {
  if (!screen.bar.tap('navigator.setRightBtn', {})) return false;
  answerNext(os === 'ios' ? 'ui.actionSheet' : 'ui.popWindow', { which: which as number, content: '' });
  return true;
}

export function rowsOf(simulation: Simulation): Rows {
  const isIos = simulation.os === 'ios';
  const unansweredOnIos = isIos ? unanswered : answered;
  return {
    ...uiRows(isIos),
    'page.open': answered('page.open', { reply: pageReply }),
    'page.replace': !isIos && unanswered('page.open'),
    'page.openLocal': answered('page.openLocal', { reply: pageReply }),
    'page.close': unanswered('page.close'),
    'page.reload': unanswered('page.reload'),
    'navigator.setTitle': unanswered('navigator.setTitle'),
    'navigator.setMultiTitle': unanswered('navigator.setMultiTitle'),
    'navigator.show': unansweredOnIos('navigator.show'),
    'navigator.hide': unansweredOnIos('navigator.hide'),
    'navigator.showStatusBar': unansweredOnIos('navigator.showStatusBar'),
    'navigator.hideStatusBar': unansweredOnIos('navigator.hideStatusBar'),
    'navigator.hideBackButton': unansweredOnIos('navigator.hideBackBtn'),
    'navigator.hideBackBtn': unansweredOnIos('navigator.hideBackBtn'),
    'navigator.hookSysBack': unanswered('navigator.hookSysBack'),
    'navigator.hookBackBtn': unanswered('navigator.hookBackBtn'),
    'navigator.setRightBtn': unanswered('navigator.setRightBtn'),
    'navigator.setLeftBtn': unanswered('navigator.setLeftBtn'),
    'navigator.setRightMenu': {
      ...unanswered('navigator.setRightBtn'),
      fire: (value) => chooseInMenu(simulation, value),
    },
    'device.setOrientation': unansweredOnIos('device.setOrientation'),
    'device.getDeviceId': asIs('device.getDeviceId'),
    'device.getNetWorkInfo': asIs('device.getNetWorkInfo'),
    'device.getVendorInfo': asIs('device.getVendorInfo'),
    'device.callPhone': unansweredOnIos('device.callPhone'),
    'device.sendMsg': unansweredOnIos('device.sendMsg'),
    'device.closeInputKeyboard': answered('device.closeInputKeyboard'),
    'device.vibrate': unanswered('device.vibrate'),
    'runtime.launchApp': answered('runtime.launchApp'),
    'runtime.getAppVersion': asIs('runtime.getAppVersion'),
    'runtime.getQuickVersion': asIs('runtime.getQuickVersion'),
    'runtime.clearCache': answered('runtime.clearCache'),
    'runtime.getGeolocation': answered('runtime.getGeolocation', {
      reply({ longitude, latitude, ...rest }, { coordinate }) {
        // iOS gives text, and GCJ-02 whatever is asked.
        if (isIos) return { ...rest, longitude: String(longitude), latitude: String(latitude) };
        return { ...rest, ...inSystem({ longitude, latitude }, Number(coordinate) !== 0) };
      },
    }),
    'runtime.clipboard': unansweredOnIos('runtime.clipboard'),
    'runtime.openUrl': unanswered('runtime.openUrl'),
    'auth.getToken': asIs('auth.getToken'),
    'auth.config': answered('auth.config'),
    // iOS has no module `util`.
    ...(!isIos &&
      ({
        'util.scan': asIs('util.scan'),
        'util.selectImage': answered('util.selectImage', {
          reply: ({ resultData }, { photoCount }) => ({ resultData: resultData.slice(0, photoCount as number) }),
        }),
        'util.selectFile': answered('util.selectFile', { reply: ({ resultData }) => ({ resultData }) }),
        'util.cameraImage': answered('util.cameraImage', { reply: ({ resultData }) => ({ resultData }) }),
        'util.openFile': answered('util.openFile'),
      } satisfies Rows)),
  };
}
