import { count, fill, h, setText } from './dom.js';
import type { Row } from './history.js';

/** The limits are where rounding would give `10.0 ms`, `1000 ms` or `60.0 s`. */
function formatDuration(ms: number): string {
  if (ms < 999.5) return `${ms < 9.95 ? ms.toFixed(1) : Math.round(ms)} ms`;
  return ms < 59_950 ? `${(ms / 1000).toFixed(1)} s` : `${Math.round(ms / 60_000)} min`;
}

/** On a logarithmic scale that is full at 10 s, as a bridge answers in 1 ms and a person in seconds. */
const barWidth = (ms: number): string => `${Math.min(100, Math.max(2, Math.log10(1 + ms) * 25))}%`;

const stateOf = (row: Row): string => row.kind?.replace('-', ' ') ?? row.state;

/** Whether each word of a filter is in the API, the environment or the state. */
export function matchesFilter(row: Row, filter: string): boolean {
  const text = `${row.api} ${row.os} ${row.state} ${stateOf(row)} ${row.kind ?? ''}`.toLowerCase();
  const words = filter.toLowerCase().split(/\s+/);
  return words.every((word) => text.includes(word));
}

function noteOn(row: Row): string {
  if (row.fired) return count(row.fired, 'firing');
  if (row.runs > 1) return `${row.runs} attempts`;
  return !row.runs && row.state === 'ok' ? 'answered by a stage' : '';
}

/** For comparing two JSON texts in any key order: validation reorders keys, which is no change worth showing. */
const sortedLines = (json = ''): string => json.split(/,?\n/).sort().join();

function details(row: Row): Node[] {
  const { firings, fired } = row;
  const parts: [string, string | undefined][] = [
    ['Parameters', row.params],
    ['After the stages', sortedLines(row.sent) === sortedLines(row.params) ? undefined : row.sent],
    ['Result', row.result],
    [fired > firings.length ? `Last ${firings.length} firings` : 'Firings', firings.join('\n')],
    ['Error', row.error],
  ];
  return [
    h(
      'dl',
      {},
      ...parts.flatMap(([title, text]) => (text ? [h('dt', {}, title), h('dd', {}, h('pre', {}, text))] : [])),
    ),
    h('p', {}, `Call ${row.id}, started at ${new Date(row.time).toLocaleTimeString()}`),
  ];
}

export interface RowView {
  readonly element: HTMLElement;
  update(): void;
}

/** One line of the list. Its details are made when it is first opened. */
export function rowView(row: Row): RowView {
  const span = (name: string, ...children: (Node | string)[]): HTMLElement => h('span', { class: name }, ...children);
  const [state, note, time, bar] = [span('state'), span('note'), span('time'), span('bar')] as const;
  const where = span('where', span('os', row.os), ' ', note);
  const lines = [span('line', span('api', row.api), state), span('line', where, span('track', bar), time)];
  const body = h('div', { class: 'details' });
  const disclosure = h('details', {}, h('summary', {}, ...lines), body);
  const element = h('li', {}, disclosure);
  let lineRevision = -1;
  let bodyRevision = -1;

  function update(): void {
    if (lineRevision !== row.revision || row.state === 'pending') {
      lineRevision = row.revision;
      const ms = row.duration ?? Math.max(0, Date.now() - row.time);
      element.className = row.state;
      setText(state, stateOf(row));
      setText(note, noteOn(row));
      setText(time, formatDuration(ms));
      // Through the CSSOM, which a Content Security Policy allows.
      bar.style.width = barWidth(ms);
    }
    if (disclosure.open && bodyRevision !== row.revision) {
      bodyRevision = row.revision;
      fill(body, ...details(row));
    }
  }

  disclosure.addEventListener('toggle', update);
  return { element, update };
}
