// What the catalogue says of each API, read from its schemas, their types and their comments.
import { join } from 'node:path';
import ts from 'typescript';
import * as z from 'zod/mini';
import { catalog } from '../../src/catalog/index.js';
import { LARGEST } from '../../src/catalog/kinds/numbers.js';
import { ROOT } from '../../test/support/browser.js';

/** A parameter that an API has gained is its own type, or anything. */
const isAdded = (json) => !!json.anyOf && !Object.keys(json.anyOf.at(-1)).length;

/** What may be passed, in the words that the reference explains at its top. */
function takes(type, json) {
  const { minimum, maximum, enum: choices, type: jsonType } = isAdded(json) ? json.anyOf[0] : json;
  if (choices?.join() === '0,1' || jsonType === 'boolean') return 'flag';
  if (minimum !== undefined) return `number, ${minimum} ${maximum < LARGEST ? `to ${maximum}` : 'or more'}`;
  return type
    .replace(/ \| (null|undefined|`\$\{number\}`)/g, '')
    .replace(/readonly |;(?= \})/g, '')
    .replace(/\bText\b|string \| number \| boolean|\bstring\b/g, 'text')
    .replace(/OnProgress/, '({ loaded, total }) => void')
    .replace(/PickerInput/, 'choice')
    .replace(/^unknown$/, 'any value')
    .replace(/"/g, "'")
    .replace(/ \| /g, ' or ');
}

export function apiEntries() {
  const file = join(ROOT, 'src/catalog/catalog.ts');
  const program = ts.createProgram([file], {
    strict: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const root = exported.find(({ name }) => name === 'catalog');
  const at = (symbol, ...path) => path.reduce((owner, key) => checker.getTypeOfSymbol(owner).getProperty(key), symbol);
  const typeOf = (symbol) =>
    checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, ts.TypeFormatFlags.NoTruncation);
  const commentOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\n/g, ' ');

  function resultOf(symbol) {
    const print = (part) =>
      typeOf(part)
        .replace(/ \| undefined|;(?= \})/g, '')
        .replace('NetWorkType', '1 | 0 | -1');
    const mark = (field) => (field.flags & ts.SymbolFlags.Optional ? '?' : '');
    const fields = checker.getNonNullableType(checker.getTypeOfSymbol(symbol)).getProperties();
    return {
      type: fields.length
        ? `{ ${fields.map((field) => `${field.name}${mark(field)}: ${print(field)}`).join(', ')} }`
        : print(symbol).replace('Done', '{}'),
      notes: fields.filter(commentOf).map((field) => [field.name, commentOf(field)]),
    };
  }

  return Object.entries(catalog).flatMap(([module, contracts]) =>
    Object.entries(contracts).map(([name, { schema, positional = [], isLongCb }]) => {
      const symbol = at(root, module, name);
      const { properties = {}, required = [] } = z.toJSONSchema(schema, { io: 'input' });
      const params = Object.entries(properties).map(([key, json]) => {
        const field = at(symbol, 'schema', 'shape', key);
        return {
          name: key,
          takes: takes(typeOf(at(field, '_zod', 'input')), json),
          isRequired: required.includes(key),
          isAdded: isAdded(json),
          fallback: json.default,
          comment: commentOf(field),
        };
      });
      return {
        module,
        api: `${module}.${name}`,
        comment: commentOf(symbol),
        example: ts.displayPartsToString(symbol.getJsDocTags().find((tag) => tag.name === 'example').text),
        // Only storage.setItem reads its plain arguments with a function.
        plain: Array.isArray(positional) ? positional : ['key', 'value'],
        isListener: !!isLongCb,
        params,
        result: resultOf(at(symbol, '~result')),
      };
    }),
  );
}
