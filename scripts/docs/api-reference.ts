// npm run docs: writes docs/api.md and src/catalog/comments.ts from the catalogue, and from the platforms.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ROOT } from '../../test/support/browser.js';
import { apiEntries } from './api-entries.js';
import { supportTable } from './support-table.js';

const BACKING_OUT = 'errors.md#backing-out';

const HEAD = `# API reference

Each API takes one object of parameters, or the plain arguments in its heading, and returns a promise. It gives \`{}\`
unless this page says otherwise. A listener calls its \`success\` callback each time that it fires. For a user who
leaves a dialog, a picker or a chooser, see [backing out](${BACKING_OUT}).
\`npm run docs\` writes this page from the catalogue and the platforms.

The modules are [ui](#ui), [page](#page), [navigator](#navigator), [device](#device), [runtime](#runtime),
[auth](#auth), [util](#util) and [storage](#storage). After them come [what you may pass](#what-you-may-pass),
[the limits of a date picker](#limits-of-a-date-picker), [the schemas](#the-schemas), and
[which platform has which API](#support).`;

function gainedKeysTable(entries) {
  const rows = entries.flatMap(({ api, params }) => {
    const names = params.filter(({ isAdded }) => isAdded).map(({ name }) => `\`${name}\``);
    return names.length ? `| \`${api}\` | ${names.join(', ')} |` : [];
  });
  return ['| API | Parameters |', '|---|---|', ...rows].join('\n');
}

const tail = (entries) => `## What you may pass

| The tables say | You may pass |
|---|---|
| text | A string, a number or a boolean |
| number | A whole number, also as text such as \`'500'\` |
| flag | \`true\` or \`false\`, or 1 or 0, also as text |
| text or Date | \`2024-03-05\`, \`2024/3/5\`, \`2024.03.05\`, \`2024年3月5日\`, an ISO date-time or a \`Date\` |

- A \`duration\`, a \`width\` or a \`maxSide\` with a fraction is rounded.
- An optional parameter counts as absent if it is \`null\`. A number, a flag, a list or an object also does if it is \`''\`.
- You can hand an API straight to a button or a promise. An event is no argument, so \`onclick = quick.page.close\` works.
  An \`Error\` shows its message, so \`.catch(quick.ui.toast)\` works. An API without parameters ignores plain arguments.
- A Vue ref stands for its value.
- Keys that the tables do not name go to the host unchanged. Only \`ui.closeWaiting\` drops what is too long to
  send or is no JSON, so that it works after any result.

A value that cannot work rejects as \`invalid-params\`, and the message names the parameter. That includes an ambiguous
date (\`03/05/2024\`), an impossible one (\`2023-02-29\`), an address that cannot be parsed, and a \`javascript:\`,
\`vbscript:\` or \`data:\` URL given to anything that navigates. So does data that JSON would lose, as in
\`storage.setItem\`: a \`Map\`, an \`ArrayBuffer\`, a promise or an \`Error\`, at any depth. In a page's \`data\`, the last three only warn.

These parameters are newer than their APIs, and an app may have used their names for its own host. So a value that cannot
be read counts as absent, with one warning, and that host still gets it.

${gainedKeysTable(entries)}

## Limits of a date picker

\`\`\`ts
import { createQuick } from 'quick-dispatch';
import { h5 } from 'quick-dispatch/platforms/h5';

const quick = createQuick({ platforms: [h5()] });
const { date } = await quick.ui.pickDate({ min: '2024-01-01', max: new Date() });
\`\`\`

- \`min\` and \`max\` are inclusive, and are written as \`datetime\` is. \`min\` after \`max\` is \`invalid-params\`.
- A start outside them moves to the nearer one.
- If \`beginYear\` or \`endYear\` is given too, the narrower limit holds.

## The schemas

The \`schema\` of each contract is a [zod/mini](https://zod.dev/packages/mini) object. You can read its \`shape\`, extend
it, or make a JSON Schema of it. Only that of \`storage.setItem\`, which takes any key, has no \`shape\`.

\`\`\`ts
import { catalog } from 'quick-dispatch/catalog';
import * as z from 'zod/mini';

const schema = z.extend(catalog.ui.toast.schema, { position: z.enum(['top', 'bottom']) });
console.log(schema.parse({ message: 7, position: 'top' })); // { message: '7', position: 'top' }
console.log(z.toJSONSchema(schema, { io: 'input' }).required); // [ 'position' ]
\`\`\`

The JSON Schema shows each value in the one form that platforms get: a flag is 0 or 1 there, and text is a string.

## Support

A mark says that the platform has the API itself. Elsewhere the call goes to the browser's version, and without one it
rejects as \`unsupported\`. Some APIs also need [a feature of the browser](browser.md#what-depends-on-the-browser) or a
recent client. \`auth.getAuthCode\` in WeChat and WeCom needs the option \`oauth\`, and WeCom's \`util.selectFile\` needs an
\`agentId\`. At run time, ask \`canIUse\`. A [channel](channel.md) has what its host serves.`;

/** The first sentence of a parameter's comment is a phrase for its cell. The rest is a note below the table. */
function splitComment(comment) {
  const [phrase, ...rest] = comment.split('. ');
  return { phrase: phrase.replace(/\.$/, ''), note: rest.join('. ') };
}

function row({ name, takes, isRequired, fallback, comment }) {
  const shown = fallback === undefined ? '' : `\`${JSON.stringify(fallback).replace(/"/g, "'")}\``;
  const meaning = splitComment(comment).phrase.replace('back out', `[back out](${BACKING_OUT})`);
  return `| \`${name}\` | ${takes} | ${isRequired ? 'required' : shown} | ${meaning} |`;
}

const listOfNotes = (notes) => notes.flatMap(([name, note]) => (note ? `- \`${name}\`: ${note}` : [])).join('\n');

function section({ api, plain, comment, example, params, isListener, result }) {
  const table = ['| Parameter | Takes | Default | Meaning |', '|---|---|---|---|', ...params.map(row)];
  return [
    `### \`${api}(${plain.join(', ')})\``,
    comment,
    `    ${example}`,
    params.length && table.join('\n'),
    listOfNotes(params.map(({ name, comment }) => [name, splitComment(comment).note])),
    (isListener || result.type !== '{}') && `It ${isListener ? 'fires with' : 'gives'} \`${result.type}\`.`,
    listOfNotes(result.notes),
  ].filter(Boolean);
}

let entries;

export function apiReference() {
  entries ??= apiEntries();
  const sections = entries.flatMap((entry, index) => [
    ...(entry.module === entries[index - 1]?.module ? [] : [`## ${entry.module}`]),
    ...section(entry),
  ]);
  return `${[HEAD, ...sections, tail(entries), supportTable(entries.map(({ api }) => api))].join('\n\n')}\n`;
}

/** The text of src/catalog/comments.ts. */
export function apiComments() {
  const methods = (entries ??= apiEntries()).map(
    ({ api, comment, example }) =>
      `  /** ${comment}\n   * @example ${example} */\n  '${api}'(...args: Args): Returns;\n`,
  );
  return `// \`npm run docs\` writes this file from the comments of the contracts. Change those, not this.

/** Each API's comment on a call signature, where an editor looks for it. */
export interface Comments<Args extends unknown[], Returns> {
${methods.join('')}}
`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(join(ROOT, 'src/catalog/comments.ts'), apiComments());
  writeFileSync(join(ROOT, 'docs/api.md'), apiReference());
}
