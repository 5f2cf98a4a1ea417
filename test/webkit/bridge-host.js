// gjs bridge-host.js URL: shows a page in WebKitGTK, with real script message handlers such as a team's iOS app has.
/* global imports, ARGV */
imports.gi.versions.Gtk = '3.0';
imports.gi.versions.WebKit2 = '4.1';
const { GLib, Gtk, WebKit2 } = imports.gi;

Gtk.init(null);
const manager = new WebKit2.UserContentManager();
const view = new WebKit2.WebView({ user_content_manager: manager, is_ephemeral: true });

const fire = (callback, value) =>
  view.evaluate_javascript(`${callback}(${JSON.stringify(value)})`, -1, null, null, null, null);
const dataOf = (value) => JSON.parse(value.to_json(0));

let toast;
const held = [];

const PLAIN = {
  showToast: ({ message }) => (toast = message),
  lastToast: () => fire('onAnswer', toast),
  echoLater: (data) => GLib.idle_add(GLib.PRIORITY_DEFAULT, () => void fire('onAnswer', JSON.stringify(data))),
  count: () => [1, 2, 3].forEach((n) => fire('onCount', { n })),
};

const WITH_REPLY = {
  echo: (value, reply) => reply.return_value(value),
  /** Answers three calls, the last first. */
  reversed(value, reply) {
    if (held.unshift(() => reply.return_value(value)) === 3) for (const answer of held.splice(0)) answer();
  },
  refuse: (_value, reply) => reply.return_error_message('the card is blocked'),
};

for (const [name, handle] of Object.entries(PLAIN)) {
  manager.connect(`script-message-received::${name}`, (_manager, sent) => handle(dataOf(sent.get_js_value())));
  manager.register_script_message_handler(name);
}
for (const [name, handle] of Object.entries(WITH_REPLY)) {
  manager.connect(
    `script-message-with-reply-received::${name}`,
    (_manager, value, reply) => (handle(value, reply), true),
  );
  manager.register_script_message_handler_with_reply(name, null);
}

const frame = new Gtk.Window({ default_width: 375, default_height: 667 });
frame.add(view);
frame.show_all();
view.load_uri(ARGV[0]);
Gtk.main();
