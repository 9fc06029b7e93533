import { decodeHTMLStrict } from 'entities/decode';
import { SaxesParser } from 'saxes';
import { InputError } from '../../errors.js';
import { type Element, elementsOf, TreeBuilder } from './tree.js';

const MAX_ENTITY_LENGTH = 200;

/** The names of elements at whose end, or start, the rest of a file is of no interest. */
export interface Stops {
  after: Set<string>;
  before: Set<string>;
}

/** The parser can be stopped only by a throw. */
const STOPPED = new Error('stopped');

/** No DTD or other file is ever loaded. */
export function parseXml(xml: string, stops?: Stops, tree = new TreeBuilder()): Element {
  const parser = new SaxesParser();
  const declared = new Map<string, string>();
  const fail = (cause: string): never => {
    throw new InputError(`line ${parser.line} of this XML cannot be read: ${cause}`);
  };
  parser.ENTITIES = new Proxy<Record<string, string>>(
    {},
    {
      get: (_, name: string) =>
        expandEntity(name, declared) ?? fail(`replace the unknown entity &${name}; with its text.`),
    },
  );
  parser.on('doctype', (doctype) => {
    for (const [, name, , value] of doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])(.*?)\2\s*>/gs))
      declared.set(name, value);
  });
  const stopAt = (name: string, names?: Set<string>): void => {
    if (names?.has(name.slice(name.lastIndexOf(':') + 1))) throw STOPPED;
  };
  parser.on('opentag', ({ name, attributes }) => {
    tree.open(name, attributes);
    stopAt(name, stops?.before);
  });
  parser.on('closetag', ({ name }) => {
    tree.close();
    stopAt(name, stops?.after);
  });
  parser.on('text', (text) => tree.text(text));
  parser.on('cdata', (text) => tree.text(text));
  parser.on('error', ({ message }) =>
    fail(`${message.replace(/^\d+:\d+: /, '')} Correct it in an XML editor.`),
  );
  try {
    parser.write(xml.trimStart()).close();
  } catch (error) {
    if (error !== STOPPED) throw error;
  }
  return elementsOf(tree.root)[0];
}

/** The old TEI entity sets use HTML's names. A file's own entities are expanded one level, so none can explode. */
function expandEntity(name: string, declared: Map<string, string>): string | undefined {
  const source = declared.get(name) ?? `&${name};`;
  const text = decodeHTMLStrict(source);
  return /&[\w.-]+;/.test(text) || source.includes('<') || text.length > MAX_ENTITY_LENGTH ? undefined : text;
}
