// gjs channel-host.js URL: shows a page in WebKitGTK, and speaks the channel's wire format through a real handler.
/* global imports, ARGV */
imports.gi.versions.Gtk = '3.0';
imports.gi.versions.WebKit2 = '4.1';
const { Gtk, WebKit2 } = imports.gi;

Gtk.init(null);
const manager = new WebKit2.UserContentManager();
const view = new WebKit2.WebView({ user_content_manager: manager, is_ephemeral: true });
const aborted = [];

function receive({ quick, link, id, api, args }) {
  const send = (type, fields) => {
    const text = JSON.stringify({ quick: type, link, id, ...fields });
    view.evaluate_javascript(`quickReceive(${JSON.stringify(text)})`, -1, null, null, null, null);
  };
  if (quick === 'hello') send('welcome', { version: 1, apis: ['t.echo', 't.watch', 't.aborted', 'util.scan'] });
  else if (quick === 'abort') aborted.push(id);
  else if (api === 't.echo') send('result', { value: args[0] });
  else if (api === 't.aborted') send('result', { value: aborted.length });
  else if (api === 'util.scan') send('error', { error: { kind: 'cancelled', message: 'went back' } });
  else if (api === 't.watch') {
    send('result', { listening: true });
    for (const value of [1, 2]) send('emit', { value });
  }
}

manager.connect('script-message-received::quickHost', (_manager, sent) =>
  receive(JSON.parse(sent.get_js_value().to_string())),
);
manager.register_script_message_handler('quickHost');

const frame = new Gtk.Window();
frame.add(view);
frame.show_all();
view.load_uri(ARGV[0]);
Gtk.main();
