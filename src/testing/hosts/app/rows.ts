// How the simulated app answers the catalogue: each API by its full name, with its result as the reply.
import { startIndexes } from '../../../../platforms/shared/picker-start.js';
import type { PickerItem } from '../../../catalog/index.js';
import { contracts } from '../checks.js';
import { listOf, textOf, type Fields } from '../fields.js';
import { ALL_FAILURES, among, type Row, type Rows, type Simulation } from '../native-side.js';
import { inSystem } from '../positions.js';
import * as ask from '../screen/questions.js';
import { DROP_EXCEPTIONS, type BridgeKind } from './bridges.js';

/** Each team has a reply of its own for backing out, so a picker here has no way out but OK. */
const withoutCancel = <Result>(picker: ask.Question<Result>): ask.Question<Result> => ({
  ...picker,
  buttons: ['OK'],
  dismissed: undefined,
  read: (_which, value) => picker.read(1, value),
});

/** What the user types outside `min` and `max` moves to the nearer one. Their form sorts as text. */
function datePicker<Result>(pick: (title: unknown, start: unknown) => ask.Question<Result>): Row<Result> {
  return {
    ask({ title, title1, datetime, min, max }) {
      const picker = withoutCancel(pick(title ?? title1, datetime));
      function read(which: number, value: string): Result | 'cancelled' {
        let picked = value.replace('T', ' ');
        if (min && picked < textOf(min)) picked = textOf(min);
        if (max && picked > textOf(max)) picked = textOf(max);
        return picker.read(which, picked);
      }
      return { ...picker, read };
    },
  };
}

/** The items of `ui.popPicker`, and the row at which each column starts. */
function choicesIn({ data, layer, value }: Fields): [PickerItem[], number[]] {
  const items = listOf(data) as PickerItem[];
  return [items, startIndexes({ data: items, layer: Number(layer) || 1, value: listOf(value) })];
}

const withoutChildren = ({ text, value }: PickerItem): { text: string; value: unknown } => ({ text, value });

/** Only a picker of one column is drawn. One with more gives the items at which it starts. */
const popPicker: Rows['ui.popPicker'] = {
  ask(sent) {
    const [items, [start = 0, ...others]] = choicesIn(sent);
    return others.length ? undefined : withoutCancel(ask.pickItem(sent.title, items.map(withoutChildren), start));
  },
  stock(sent) {
    const [firstColumn, indexes] = choicesIn(sent);
    const items: PickerItem[] = [];
    for (const index of indexes) {
      const item = (items.length ? items[items.length - 1]!.children : firstColumn)?.[index];
      if (!item) break;
      items.push(item);
    }
    return { items: items.map(withoutChildren) };
  },
};

const always = <Result>(result: Result): Row<Result> => ({ stock: () => result });

/** A result that has `which` alone gets the text of that item. */
const chosenFrom = (items: unknown, which: number): Fields =>
  which < 0 ? { which } : { which, content: listOf(items)[among(listOf(items), which)] };

/** What differs from a row that replies with the result as it is, or else with `{}`. */
function detailsOf({ photos }: Simulation): Rows {
  const previewsOf = (ids: string[], given: object, { maxSide }: Fields): string[] =>
    photos.choose(ids, given, Number(maxSide) || undefined).map(({ url }) => url);
  return {
    'ui.alert': { ask: ({ title, message, buttonName }) => ask.alert({ title, message }, buttonName) },
    'ui.confirm': { ask: ({ title, message, buttonLabels }) => ask.confirm({ title, message }, buttonLabels) },
    'ui.prompt': { ask: ({ title, text, hint, buttonLabels }) => ask.prompt({ title, text, hint }, buttonLabels) },
    'ui.actionSheet': {
      ask: ({ title, cancelable, items }) => ask.menu({ title, cancelable }, items),
      reply: ({ which }, { items }) => chosenFrom(items, which),
      cancelReply: { which: -1 },
    },
    'ui.popWindow': {
      ask: ({ titleItems }) => ask.menu({}, titleItems),
      reply: ({ which }, { titleItems }) => chosenFrom(titleItems, which),
    },
    'ui.pickDate': datePicker(ask.pickDate),
    'ui.pickTime': datePicker(ask.pickTime),
    'ui.pickDateTime': datePicker(ask.pickDateTime),
    'ui.pickMonth': datePicker(ask.pickMonth),
    'ui.popPicker': popPicker,
    'device.getDeviceId': always({ deviceId: 'simulated-device' }),
    'device.getNetWorkInfo': always({ netWorkType: 1 }),
    'device.getVendorInfo': always({ uaInfo: 'Simulated phone', pixel: '1080*2400', netWorkType: 1 }),
    'runtime.getAppVersion': always({ version: '4.2.0' }),
    'runtime.getQuickVersion': always({ version: '4.2.0' }),
    'runtime.getGeolocation': {
      stock: () => ({ longitude: 116.4037, latitude: 39.9101 }),
      reply: (result, { coordinate }) => ({ ...result, ...inSystem(result, Number(coordinate) !== 0) }),
    },
    'auth.getToken': always({ access_token: 'simulated-token' }),
    'auth.getAuthCode': always({ code: 'simulated-code' }),
    'util.scan': always({ resultData: 'https://example.com/scanned' }),
    'util.selectImage': {
      stock: () => ({ resultData: ['/cache/photo-1.jpg'] }),
      reply(result, sent) {
        const resultData = result.resultData.slice(0, Number(sent.photoCount) || undefined);
        return { resultData, previews: previewsOf(resultData, result, sent) };
      },
    },
    'util.cameraImage': {
      stock: () => ({ resultData: '/cache/photo-1.jpg' }),
      reply: (result, sent) => ({
        resultData: result.resultData,
        previews: previewsOf([result.resultData], result, sent),
      }),
    },
    'util.selectFile': {
      stock: () => ({ resultData: '/cache/report.pdf', paths: ['/cache/report.pdf'] }),
      reply: ({ resultData, paths }) => ({ resultData, paths }),
    },
    'util.upload': always({ status: 200, body: '' }),
  };
}

export function rowsOf(simulation: Simulation, bridge: BridgeKind): Rows {
  // `prompt` must return its reply at once, and no row answers that soon.
  if (bridge === 'prompt') return {};
  const details = detailsOf(simulation) as Record<string, Row | undefined>;
  const rows: Record<string, Row> = {};
  for (const [api, { isLongCb }] of contracts()) {
    // What `storage.getItem` gives depends on the calls before it, which no entry of `results` can say.
    if (api.startsWith('storage.')) continue;
    if (isLongCb) {
      rows[api] = { method: api, cannot: ALL_FAILURES };
      continue;
    }
    // A native exception is `host`. For the other two kinds, each team has an envelope of its own.
    const cannot = ALL_FAILURES.filter((kind) => kind !== 'host' || DROP_EXCEPTIONS.includes(bridge));
    rows[api] = { method: api, cannot, reply: (result) => result, ...details[api] };
  }
  return rows;
}
