import { decodeHTMLStrict } from 'entities/decode';
import { SaxesParser } from 'saxes';
import { InputError } from '../../errors.js';

interface Element {
  name: string;
  attributes: Record<string, string>;
  children: (Element | string)[];
}

const named = (names: string): Set<string> => new Set(names.split(' '));

const NOT_THE_AUTHORS = named(
  'note head del surplus fw speaker label figure bibl biblStruct listBibl witDetail wit desc argument trailer front back teiHeader',
);
const CITATIONS = named('quote cit foreign');
const BLOCKS = named('p ab l lg item sp said opener closer salute signed dateline cell row list body');
const BREAKS = named('lb pb cb milestone');
/** Where an element offers several readings, the first of these that it has, or else its first child. */
const PREFERRED_READINGS: Record<string, string[]> = {
  app: ['lem', 'rdg'],
  rdgGrp: ['lem', 'rdg'],
  choice: ['corr', 'reg', 'expan'],
};
const JOIN = '\u00ad\n';
const MAX_DEPTH = 500;
const MAX_ENTITY_LENGTH = 200;

/** The body of a TEI P5 or TEI.2 edition, with and without its citations. No DTD or other file is ever loaded. */
export function readTei(xml: string): { whole: string; uncited: string } {
  const root = parse(xml);
  if (!['TEI', 'TEI.2', 'teiCorpus', 'teiCorpus.2'].includes(root.name)) {
    throw new InputError(
      `this XML is not TEI: its root is <${root.name}>, not <TEI> or <TEI.2>. Use a TEI or plain text file.`,
    );
  }
  const bodies = findBodies(root);
  if (bodies.length === 0) throw new InputError('this TEI file has no <body>, so there is no text to read.');
  const render = (keepCitations: boolean): string =>
    bodies
      .map((body) => textOf(body, keepCitations))
      .join('')
      .replace(/\s*\u00ad\n\s*/g, '')
      // In TEI these mark lacunae and deletions, not citations.
      .replace(/[*{}]/g, '');
  return { whole: render(true), uncited: render(false) };
}

function parse(xml: string): Element {
  const parser = new SaxesParser();
  const open: Element[] = [{ name: '', attributes: {}, children: [] }];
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
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name: name.replace(/^.*:/, ''), attributes, children: [] };
    open.at(-1)!.children.push(element);
    if (open.push(element) > MAX_DEPTH) fail(`elements are nested more than ${MAX_DEPTH} deep.`);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (text) => open.at(-1)!.children.push(text));
  parser.on('cdata', (text) => open.at(-1)!.children.push(text));
  parser.on('error', ({ message }) =>
    fail(`${message.replace(/^\d+:\d+: /, '')} Correct it in an XML editor.`),
  );
  parser.write(xml.trimStart()).close();
  return elementsOf(open[0])[0];
}

/** The old TEI entity sets use HTML's names. A file's own entities are expanded one level, so none can explode. */
function expandEntity(name: string, declared: Map<string, string>): string | undefined {
  const source = declared.get(name) ?? `&${name};`;
  const text = decodeHTMLStrict(source);
  return /&[\w.-]+;/.test(text) || source.includes('<') || text.length > MAX_ENTITY_LENGTH ? undefined : text;
}

const elementsOf = ({ children }: Element): Element[] =>
  children.filter((child) => typeof child !== 'string');

function findBodies(element: Element): Element[] {
  if (NOT_THE_AUTHORS.has(element.name)) return [];
  return element.name === 'body' ? [element] : elementsOf(element).flatMap(findBodies);
}

function textOf(node: Element | string, keepCitations: boolean): string {
  if (typeof node === 'string') return node;
  const { name, attributes } = node;
  if (NOT_THE_AUTHORS.has(name) || (CITATIONS.has(name) && !keepCitations)) return '';
  if (BREAKS.has(name)) return attributes.break === 'no' ? JOIN : name === 'lb' ? '\n' : '';
  if (name === 'gap' || name === 'space') return ' ';
  const children = Object.hasOwn(PREFERRED_READINGS, name) ? oneReading(node) : node.children;
  const text = children.map((child) => textOf(child, keepCitations)).join('');
  return BLOCKS.has(name) || /^div\d?$/.test(name) ? `\n${text}\n` : text;
}

function oneReading(element: Element): Element[] {
  const readings = elementsOf(element)
    .flatMap((child) => (child.name === 'rdgGrp' ? oneReading(child) : child))
    .filter(({ name }) => !NOT_THE_AUTHORS.has(name));
  const preferred = PREFERRED_READINGS[element.name].flatMap((name) =>
    readings.filter((child) => child.name === name),
  );
  return [...preferred, ...readings].slice(0, 1);
}
