import { button, count, fill, h, setText } from './dom.js';
import { exportView } from './export.js';
import type { History } from './history.js';
import { matchesFilter, rowView, type RowView } from './row.js';

export interface Panel {
  readonly element: HTMLElement;
  render(): void;
  destroy(): void;
}

/** The stages, the tools and the list of calls, newest first. */
export function createPanel(history: History, readStages: () => readonly string[], closeButton?: HTMLElement): Panel {
  const views = new Map<number, RowView>();
  const totals = h('span', { class: 'totals' });
  const stages = h('ol', { class: 'stages', 'aria-label': 'Pipeline' });
  const filter = h('input', {
    type: 'search',
    placeholder: 'Filter',
    'aria-label': 'Filter by API, environment or state',
    autocapitalize: 'off',
    autocomplete: 'off',
    spellcheck: 'false',
  });
  filter.oninput = render;
  const list = h('ol', { class: 'calls', 'aria-label': 'Calls' });
  const empty = h('p', { class: 'empty' });

  const exportButton = button({ class: 'action' }, showTape, 'Export');
  const tools = h('div', { class: 'tools' }, filter, button({ class: 'action' }, history.clear, 'Clear'), exportButton);
  const calls = h('div', { class: 'view' }, tools, h('div', { class: 'scroll' }, list, empty));
  const exporter = exportView(hideTape);
  const head = h('div', { class: 'head' }, h('strong', {}, 'Inspector'), totals, closeButton);
  const element = h('div', { class: 'panel', id: 'panel', tabindex: '-1' }, head, stages, calls, exporter.element);
  let shownStages: string | undefined;

  function showTape(): void {
    const ids = [...history.rows.values()].filter((row) => matchesFilter(row, filter.value)).map((row) => row.id);
    const { size } = history.rows;
    const note =
      ids.length < size ? `The filter shows ${ids.length} of ${count(size, 'call')}, and the rest is left out.` : '';
    calls.hidden = true;
    exporter.show(history.tape(ids), note);
  }

  function hideTape(): void {
    calls.hidden = false;
    exporter.hide();
    exportButton.focus();
  }

  function renderStages(): void {
    const names = readStages();
    if (shownStages === names.join()) return;
    shownStages = names.join();
    fill(stages, ...[...names, 'terminal'].map((name) => h('li', {}, h('span', {}, name))));
  }

  function render(): void {
    renderStages();
    for (const [id, view] of views) {
      if (history.rows.has(id)) continue;
      view.element.remove();
      views.delete(id);
    }
    const rows = [...history.rows.values()];
    let shown = 0;
    for (const row of rows) {
      let view = views.get(row.id);
      if (!view) {
        view = rowView(row);
        views.set(row.id, view);
        list.prepend(view.element);
      }
      view.update();
      const matches = matchesFilter(row, filter.value);
      view.element.hidden = !matches;
      if (matches) shown++;
    }
    const parts = [`${shown < rows.length ? `${shown} of ` : ''}${count(rows.length, 'call')}`];
    for (const state of ['pending', 'failed']) {
      const { length } = rows.filter((row) => row.state === state);
      if (length) parts.push(`${length}\u00a0${state}`);
    }
    setText(totals, parts.join(' · '));
    empty.hidden = shown > 0;
    setText(empty, rows.length ? 'No call matches the filter.' : 'No calls yet. Each one shows here as it starts.');
  }

  return { element, render, destroy: exporter.hide };
}
