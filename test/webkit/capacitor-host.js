// gjs capacitor-host.js SIMULATION FOLDER: shows FOLDER/index.html in WebKitGTK as Capacitor does on iOS: from
// capacitor://localhost, with FOLDER/injected.js at the start of the document, and a real message handler.
// SIMULATION is the URL of a bundle of src/testing/hosts/capacitor/, whose plugins answer.
/* global imports, ARGV, logError */
imports.gi.versions.Gtk = '3.0';
imports.gi.versions.Soup = '3.0';
imports.gi.versions.WebKit2 = '4.1';
const { Gio, GLib, Gtk, Soup, WebKit2 } = imports.gi;

const [simulation, folder] = ARGV;
const TYPES = { html: 'text/html', js: 'text/javascript', jpg: 'image/jpeg' };
const read = (name) => new TextDecoder().decode(GLib.file_get_contents(`${folder}/${name}`)[1]);

Gtk.init(null);
const context = WebKit2.WebContext.new_ephemeral();
context.register_uri_scheme('capacitor', (request) => {
  const path = request.get_path();
  const type = TYPES[path.split('.').pop()];
  const headers = Soup.MessageHeaders.new(Soup.MessageHeadersType.RESPONSE);
  headers.append('Content-Type', type);
  const response = WebKit2.URISchemeResponse.new(Gio.File.new_for_path(folder + path).read(null), -1);
  response.set_content_type(type);
  response.set_http_headers(headers);
  request.finish_with_response(response);
});
context.get_security_manager().register_uri_scheme_as_cors_enabled('capacitor');

const manager = new WebKit2.UserContentManager();
const { UserScript, UserContentInjectedFrames, UserScriptInjectionTime } = WebKit2;
manager.add_script(
  UserScript.new(read('injected.js'), UserContentInjectedFrames.TOP_FRAME, UserScriptInjectionTime.START, null, null),
);
const view = new WebKit2.WebView({ web_context: context, user_content_manager: manager });

// Capacitor's script is in the page, so none runs here, and WebKit has cloned each message already.
globalThis.structuredClone = (message) => message;

function start({ simulateCapacitor }) {
  const native = {};
  simulateCapacitor({
    platform: 'ios',
    script: '',
    window: native,
    headers: JSON.parse(read('headers.json')),
    intercept: (text) => view.evaluate_javascript(`window.Capacitor.fromNative(${text})`, -1, null, null, null, null),
  });
  manager.connect('script-message-received::bridge', (_manager, sent) =>
    native.webkit.messageHandlers.bridge.postMessage(JSON.parse(sent.get_js_value().to_json(0))),
  );
  manager.register_script_message_handler('bridge');
  view.load_uri('capacitor://localhost/index.html');
}

const frame = new Gtk.Window({ default_width: 375, default_height: 667 });
frame.add(view);
frame.show_all();
import(simulation).then(start).catch((error) => (logError(error), Gtk.main_quit()));
Gtk.main();
