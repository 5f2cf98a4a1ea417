// The look of what a simulated host draws. It imitates no host, so that nobody takes it for the real one.

/** The bar lets taps through, or it would cover the buttons of an app's own fixed header. */
export const STYLES = `
:host {
  all: initial !important;
  display: block !important;
  position: sticky !important;
  top: 0 !important;
  z-index: 2147483646 !important;
  pointer-events: none !important;
}
div, dialog { box-sizing: border-box; }
.screen {
  --paper: #fff; --soft: #f4f5f8; --line: #dfe2e9; --text: #1a1e28; --accent: #3b38c4;
  color: var(--text);
  color-scheme: light;
  font: 15px/1.4 system-ui, sans-serif;
}
@media (prefers-color-scheme: dark) {
  .screen {
    --paper: #21252f; --soft: #171a22; --line: #3d4454; --text: #e9ebf1; --accent: #b4b6ff;
    color-scheme: dark;
  }
}
p, h2 { margin: 0; }
button {
  min-height: 44px; padding: 0 12px; border: 0; background: none; color: var(--accent);
  font: inherit; cursor: pointer; pointer-events: auto; overflow-wrap: anywhere;
}
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

.mark, .status { background: #ffd666; color: #3d2c00; font-size: 12px; font-weight: 600; }
.status { display: flex; align-items: center; justify-content: center; gap: 12px; height: 24px; }
.status button { min-height: 24px; color: inherit; text-decoration: underline; }

.bar {
  display: grid; grid-template-columns: 1fr minmax(0, auto) 1fr; align-items: center; min-height: 44px;
  border-bottom: 1px solid var(--line); background: var(--soft);
}
.bar div { display: flex; white-space: nowrap; }
.bar .right { flex-wrap: wrap; justify-content: flex-end; }
.title { font-weight: 600; }
.title span, .title button { overflow: hidden; text-overflow: ellipsis; }
.title span { padding: 0 8px; }

.notice {
  position: fixed; top: 50%; left: 50%; max-width: 80%; padding: 10px 16px; border-radius: 10px;
  transform: translate(-50%, -50%); background: #1a1e28; color: #fff; box-shadow: 0 0 0 2px #ffd666;
  text-align: center; white-space: pre-wrap; overflow-wrap: anywhere;
}
.notice.toast { top: 75%; }

dialog {
  width: 300px; padding: 0; border: 0; border-radius: 14px; background: var(--paper); color: inherit;
  text-align: center; pointer-events: auto; overflow-wrap: anywhere;
}
dialog::backdrop { background: rgba(0, 0, 0, 0.45); }
dialog .mark { padding: 4px; }
h2 { margin: 16px 16px 0; font-size: 17px; }
.message { max-height: 50vh; margin: 12px 16px 0; overflow: auto; white-space: pre-wrap; }
input, select {
  box-sizing: border-box; width: calc(100% - 32px); margin-top: 12px; padding: 8px;
  border: 1px solid var(--line); border-radius: 8px; background: var(--soft); color: inherit; font: inherit;
  font-size: 16px;
}
option { padding: 6px; }
.buttons { display: flex; flex-wrap: wrap; margin-top: 16px; }
.buttons button { flex: 1 0 96px; border-top: 1px solid var(--line); }
.list .buttons button { flex-basis: 100%; }
.list .mark + .buttons { margin-top: 0; }
`;
