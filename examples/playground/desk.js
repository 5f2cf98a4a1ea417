// The controls around the phone. The app in its frame is phone.js, which finds them as `parent.desk`.
import { catalog } from 'quick-dispatch/catalog';
import { HOSTS, SAMPLES, STAGES } from './choices.js';
import { byId, element } from './dom.js';
import { clearWire, follow, showResult, showWire } from './findings.js';

/** In a narrow window the phone is below the form. These calls draw something in it. */
const SHOWS_IN_PHONE = /^(ui|navigator|page)\.|^util\.(scan|preview|share)/;

const form = byId('form');
const fields = form.elements;
/** What phone.js offers, while it is in the frame. */
let app;
/** Aborts the call whose result is on show. */
let latest;
/** Whether Run was pressed while the app was away. */
let isRunDue = false;
/** What a chooser last gave in this host, for util.upload to start from. */
let chosenFile;

function addChoices() {
  const choice = (input, ...words) => element('label', {}, element('input', input), ...words);
  for (const [value, label] of Object.entries(HOSTS)) {
    const note = value === 'browser' ? '' : element('small', {}, 'simulated');
    byId('hosts').append(choice({ type: 'radio', name: 'host', value, checked: !note }, `${label} `, note));
  }
  for (const [name, effect] of Object.entries(STAGES)) {
    byId('stages').append(choice({ type: 'checkbox', name }, `${name} `, element('small', {}, effect)));
  }
  for (const [module, contracts] of Object.entries(catalog)) {
    const options = Object.keys(contracts).map((name) => new Option(`${module}.${name}`, `${module}.${name}`));
    fields.api.append(element('optgroup', { label: module }, ...options));
  }
  fields.api.value = 'ui.confirm';
}

function showSample() {
  const sample = { ...SAMPLES[fields.api.value] };
  if (sample.file) sample.file = chosenFile ?? sample.file;
  fields.params.value = JSON.stringify(sample, null, 2);
}

function applySwitches() {
  const stages = Object.keys(STAGES).filter((name) => fields[name].checked);
  app?.setPipeline(stages, fields.mood.value);
}

/** A new frame each time: the vendors' SDKs read their host once, as they load. */
function openPhone() {
  app?.close();
  app = latest = chosenFile = undefined;
  fields.run.disabled = fields.abort.disabled = fields.fire.hidden = true;
  showResult('empty', 'Press Run.');
  clearWire('Nothing yet.');
  // The sandbox keeps page.close from taking this page back too.
  const sandbox = 'allow-scripts allow-same-origin allow-forms allow-popups allow-downloads';
  byId('phone').replaceChildren(element('iframe', { sandbox, src: 'phone.html', title: 'The app on a phone' }));
}

function tap(api) {
  try {
    app.host.fire(api);
  } catch (error) {
    showResult('failed', error.message);
  }
}

function run() {
  // A call such as page.open may have taken the frame to another site.
  isRunDue = !app;
  if (!app) {
    openPhone();
    return showResult('pending', 'Bringing the app back…');
  }
  let params;
  try {
    params = JSON.parse(fields.params.value.trim() || '{}');
  } catch (error) {
    return showResult('failed', `The parameters are not JSON: ${error.message}`);
  }
  const api = fields.api.value;
  const controller = (latest = new AbortController());
  clearWire(app.host ? 'Nothing was sent: the call ended in the page.' : 'A browser has no host to send to.');
  if (SHOWS_IN_PHONE.test(api)) byId('phone').scrollIntoView({ block: 'nearest' });
  // A page may write to the clipboard only while it has the focus.
  if (api === 'runtime.clipboard') frames[0].focus();
  fields.abort.disabled = false;
  fields.fire.hidden = true;
  fields.fire.onclick = () => tap(api);
  const watcher = follow((isListening) => {
    fields.abort.disabled = !isListening;
    fields.fire.hidden = !(isListening && app.host);
  });
  app
    .call(api, params, controller.signal, (...news) => latest === controller && watcher(...news))
    .then((result) => /^util\.(select|camera)/.test(api) && ([chosenFile] = [result.resultData].flat()))
    // The watcher shows a failure too.
    .catch(() => {});
}

self.desk = {
  hostName: () => fields.host.value,
  inspector: byId('inspector'),
  showWire,
  connect(offer) {
    app = offer;
    applySwitches();
    fields.run.disabled = false;
    fields.mood.disabled = !app.host;
    for (const option of fields.api.options) {
      option.text = option.value + (app.canIUse(option.value) ? '' : ' (not here)');
    }
    if (isRunDue) run();
  },
  leave(close) {
    if (app?.close === close) app = undefined;
    close();
  },
};

byId('hosts').onchange = openPhone;
byId('stages').onchange = applySwitches;
fields.api.onchange = showSample;
fields.mood.onchange = applySwitches;
form.onsubmit = (event) => {
  event.preventDefault();
  run();
};
fields.abort.onclick = () => latest.abort();

addChoices();
showSample();
openPhone();
