// Written for Chrome 69: no flex gap, inset, min() or :is(). Sizes are in px, as a page may rescale the rem.
const MONO = 'ui-monospace,Menlo,Consolas,monospace';

const CSS = [
  ':host{all:initial}',
  ':host([data-inline]){display:block;height:100%}',
  '*{box-sizing:border-box;margin:0;padding:0}',
  '[hidden]{display:none!important}',
  'section{--bg:#fff;--soft:#f4f5f8;--line:#dfe2e9;--text:#1a1e28;--dim:#596173;--accent:#4340d0;--on:#fff;' +
    '--ok:#12713c;--ok-bg:#e2f5e9;--bad:#b8231c;--bad-bg:#fde9e7;--wait:#845100;--wait-bg:#fdf0d3;--live-bg:#eaeafd;' +
    'color-scheme:light dark;color:var(--text);font:14px/1.4 system-ui,-apple-system,sans-serif;direction:ltr;' +
    '-webkit-text-size-adjust:100%;-webkit-tap-highlight-color:transparent}',
  '@media(prefers-color-scheme:dark){section{--bg:#171a22;--soft:#21252f;--line:#343a48;--text:#e9ebf1;--dim:#a3abbd;' +
    '--accent:#a9abff;--on:#15162e;--ok:#6fdb9a;--ok-bg:#173325;--bad:#ff9c94;--bad-bg:#43201f;--wait:#f3c463;' +
    '--wait-bg:#3a2e13;--live-bg:#292a52}}',
  'ol{list-style:none}',
  'button,input,textarea{font:inherit;color:inherit;background:none;border:0;-webkit-appearance:none}',
  'button,summary{cursor:pointer}',
  ':focus-visible{outline:2px solid var(--accent);outline-offset:-2px}',
  'svg{display:block;margin:auto;width:22px;height:22px;fill:none;stroke:currentColor;stroke-width:2;' +
    'stroke-linecap:round;stroke-linejoin:round}',

  '.floating>*{position:fixed;z-index:2147483646}',
  '.launcher{right:14px;bottom:calc(76px + env(safe-area-inset-bottom));width:46px;height:46px;border-radius:50%;' +
    'background:var(--accent);color:var(--on);box-shadow:0 3px 12px #0005}',
  '.launcher:focus-visible,.primary:focus-visible{outline-offset:2px}',
  '.badge{position:absolute;top:-5px;right:-5px;min-width:21px;padding:0 5px;border:2px solid var(--bg);' +
    'border-radius:11px;background:var(--tone);color:var(--bg);font-size:11px;font-weight:700;line-height:17px}',
  '.inline,.inline .panel{height:100%}',
  '.panel{display:flex;flex-direction:column;overflow:hidden;background:var(--bg);outline:0}',
  '.floating .panel{left:0;right:0;bottom:0;height:72%;padding-bottom:env(safe-area-inset-bottom);' +
    'border-radius:16px 16px 0 0;box-shadow:0 0 0 1px var(--line),0 8px 40px #0005}',
  '@media(min-width:600px){.floating .panel{left:auto;right:16px;bottom:16px;width:420px;height:640px;' +
    'max-height:calc(100% - 32px);border-radius:14px}}',

  '.head{flex:none;display:flex;align-items:center;height:48px;padding:2px 4px 0 14px}',
  'strong{font-size:15px}',
  '.totals{flex:1;margin-left:10px;color:var(--dim);font-size:12px;line-height:15px}',
  '.close{flex:none;width:44px;height:44px;border-radius:10px;color:var(--dim)}',
  '.stages{flex:none;display:flex;flex-wrap:wrap;padding:0 14px 6px;color:var(--dim);font-size:11px}',
  '.stages li{margin-bottom:4px;word-break:break-all}',
  '.stages li:not(:last-child):after{content:"";display:inline-block;margin:0 5px 1px 2px;width:4px;height:4px;' +
    'border:solid;border-width:1px 1px 0 0;transform:rotate(45deg)}',
  '.stages span{display:inline-block;padding:2px 6px;border-radius:5px;background:var(--soft);color:var(--text)}',
  '.stages li:last-child span{background:var(--live-bg);color:var(--accent)}',
  '.view{flex:1 1 auto;display:flex;flex-direction:column;min-height:0}',
  '.tools{flex:none;display:flex;padding:0 14px 10px;border-bottom:1px solid var(--line)}',
  '.tools>*{height:38px;padding:0 12px;border:1px solid var(--line);border-radius:9px}',
  '.tools>*+*{margin-left:8px}',
  // Below 16px, iOS zooms the page when the field gets the focus.
  'input{flex:1;width:0;background:var(--soft);font-size:16px}',
  '::placeholder{color:var(--dim);opacity:1}',
  '.action{color:inherit;font-size:13px;font-weight:600;line-height:36px;text-decoration:none}',
  '.back{margin-right:auto}',
  '.tools .primary{border-color:var(--accent);background:var(--accent);color:var(--on)}',
  '@media(hover:hover){summary:hover,.close:hover,.action:not(.primary):hover{background:var(--soft)}}',
  '.scroll{flex:1 1 auto;overflow-y:auto;overscroll-behavior:contain}',
  '.empty{padding:48px 24px;color:var(--dim);text-align:center}',

  '.ok{--tone:var(--ok);--tint:var(--ok-bg)}',
  '.failed{--tone:var(--bad);--tint:var(--bad-bg)}',
  '.pending{--tone:var(--wait);--tint:var(--wait-bg)}',
  '.listening{--tone:var(--accent);--tint:var(--live-bg)}',
  '.cancelled,.ended{--tone:var(--dim);--tint:var(--soft)}',
  '.calls>li{border-bottom:1px solid var(--line)}',
  'summary{position:relative;display:block;padding:8px 14px 8px 30px}',
  'summary::-webkit-details-marker{display:none}',
  'summary:before{content:"";position:absolute;top:16px;left:14px;width:5px;height:5px;border:solid var(--dim);' +
    'border-width:1.5px 1.5px 0 0;transform:rotate(45deg)}',
  '[open] summary:before{top:14px;transform:rotate(135deg)}',
  '.line{display:flex;align-items:center;padding:1px 0;color:var(--dim);font-size:12px}',
  `.api{flex:1;margin-right:8px;color:var(--text);font:600 13px/20px ${MONO};word-break:break-all}`,
  '.state{align-self:flex-start;padding:0 8px;border-radius:10px;background:var(--tint);' +
    'color:var(--tone);font-size:11px;font-weight:600;line-height:20px;white-space:nowrap}',
  '.where{flex:1;margin-right:8px;overflow:hidden;text-overflow:ellipsis;white-space:nowrap}',
  '.note:not(:empty):before{content:"· "}',
  '.track,.bar{display:block;height:4px;border-radius:2px;background:var(--line)}',
  '.track{width:20%}',
  '.bar{min-width:4px;background:var(--tone)}',
  '.pending .bar{animation:pulse .7s infinite alternate}',
  '@keyframes pulse{to{opacity:.35}}',
  '@media(prefers-reduced-motion:reduce){.pending .bar{animation:none}}',
  '.time{width:52px;text-align:right;font-variant-numeric:tabular-nums;white-space:nowrap}',
  '.details{padding:1px 14px 10px 30px;color:var(--dim);font-size:12px}',
  'dt{margin:4px 0;font-weight:600}',
  `pre,textarea{padding:8px 10px;border-radius:8px;background:var(--soft);color:var(--text);font:12px/1.5 ${MONO}}`,
  'pre{margin-bottom:8px;white-space:pre-wrap;overflow-wrap:break-word;-webkit-user-select:text;user-select:text}',
  '.export p{padding:10px 14px;color:var(--dim);font-size:12px}',
  'textarea{flex:1 1 240px;min-height:0;margin:0 14px 14px;resize:none;overscroll-behavior:contain}',
].join('');

/** A constructed sheet is allowed by any Content Security Policy. Older engines get an element. */
export function addStyles(root: ShadowRoot, nonce?: string): void {
  if (root.adoptedStyleSheets as unknown) {
    // A sheet serves only its own window, and the container may be in another.
    const sheet = new (root.ownerDocument.defaultView ?? self).CSSStyleSheet();
    sheet.replaceSync(CSS);
    root.adoptedStyleSheets = [sheet];
    return;
  }
  const style = document.createElement('style');
  if (nonce) style.setAttribute('nonce', nonce);
  style.textContent = CSS;
  root.append(style);
}
