// The result and the wire, beside the phone.
import { byId, element } from './dom.js';

/** `state` is `empty`, `idle`, `pending`, `ok` or `failed`. */
export function showResult(state, text) {
  Object.assign(byId('result'), { className: state, textContent: text });
}

export function showWire(isSent, text) {
  const direction = element('b', { className: isSent ? 'sent' : 'received' }, isSent ? 'to host' : 'to page');
  byId('wire').append(element('li', {}, direction, element('code', {}, text)));
  byId('wire').scrollTop = byId('wire').scrollHeight;
  byId('quiet').textContent = '';
}

/** `reason` shows until there is a message. */
export function clearWire(reason) {
  byId('wire').replaceChildren();
  byId('quiet').textContent = reason;
}

/** Returns a watcher that shows how one call goes. */
export function follow(onListening) {
  showResult('pending', 'Waiting for the answer…');
  return (type, value, { isListener }) => {
    const json = JSON.stringify(value, null, 2);
    if (type === 'error' || (type === 'end' && value)) showResult('failed', value.message);
    else if (type === 'end') showResult('idle', 'The listener has ended.');
    else if (type === 'emit') showResult('ok', `Fired with ${json}`);
    else showResult('ok', isListener ? 'Listening.' : json);
    onListening(isListener && (type === 'success' || type === 'emit'));
  };
}
