import { InputError } from '../../errors.js';
import { named } from '../../general/groups.js';
import { counted } from '../../general/phrases.js';
import { letterRuns, countWords } from '../../text/words.js';
import type { Reading } from '../reading.js';
import { readMarkup, type Role } from './markup.js';
import { HOLE, JOIN, TURN } from './seams.js';
import { allText, type Element, elementsOf, findAll } from './tree.js';
import { parseXml } from './xml.js';

const ASIDES = named(
  'head speaker label figure listBibl argument trailer front back teiHeader castList listWit listPerson listApp titlePage docAuthor byline',
);
const NOTES = named('note fw bibl biblStruct witDetail wit desc stage index');
const DELETIONS = named('del surplus am');
const CITATIONS = named('quote cit foreign');
const BLOCKS = named('p ab l lg item sp said opener closer salute signed dateline cell row list body');
const WORDS = named('s w');
/** The `type`, `subtype` or `n` of a division that is the editor's. */
const PARATEXT =
  /^(?:toc|(?:tableof)?contents|index\w*|indices|sigla|mss|manuscripts|conspectus\w*|commentary|notes|footnotes|apparatus|bibliography|cast(?:list)?|(?:dramatis)?personae|characters)$/;
/** Where an element offers several readings, the first of these that it has, or else its first child. */
const PREFERRED_READINGS: Record<string, string[]> = {
  app: ['lem', 'rdg'],
  rdgGrp: ['lem', 'rdg'],
  choice: ['corr', 'reg', 'expan'],
};
const LARGE_SHARE = 0.25;

/** The body of a TEI P5 or TEI.2 edition. */
export function readTei(xml: string): Reading {
  const root = parseXml(xml);
  if (!['TEI', 'TEI.2', 'teiCorpus', 'teiCorpus.2'].includes(root.name))
    throw new InputError(
      `this XML is not TEI: its root is <${root.name}>, not <TEI> or <TEI.2>. Use a TEI or plain text file.`,
    );
  const bodies = findBodies(root);
  if (bodies.length === 0) throw new InputError('this TEI file has no <body>, so there is no text to read.');
  const read = (dropsParatext: boolean): Reading =>
    readMarkup(bodies, {
      roleOf: (element) => (dropsParatext && isParatext(element) ? 'aside' : roleOf(element)),
      childrenOf,
    });
  const reading = read(true);
  const [kept, all] = [reading, bodies.some(hasParatext) ? read(false) : reading].map(({ whole }) =>
    countWords(whole),
  );
  // An ancient commentary is itself the work.
  const { whole, uncited, warnings } = kept === 0 ? read(false) : reading;
  if (kept > 0 && all - kept > LARGE_SHARE * all) {
    const message = `has ${counted(all - kept, 'word')} of ${all} in contents, indexes or commentary, which were left out. If they are the author's, change the type of their <div>`;
    warnings.push({ code: 'much-paratext', message });
  }
  // In TEI these mark lacunae and deletions, not citations.
  const unmarked = (text: string): string => text.replace(/\*{2,}/g, ' ').replace(/[*{}]/g, '');
  return { whole: unmarked(whole), uncited: unmarked(uncited), warnings };
}

/** The author whom the header names, if it names just one. */
export function teiAuthor(xml: string): string | undefined {
  const [statement] = findAll(parseXml(xml), 'titleStmt');
  const authors = statement ? findAll(statement, 'author') : [];
  if (authors.length !== 1) return undefined;
  const nameOf = (node: Element | string): string =>
    typeof node === 'string'
      ? node
      : ['date', 'note', 'idno'].includes(node.name)
        ? ''
        : node.children.map(nameOf).join(' ');
  const [name = authors[0]] = findAll(authors[0], 'persName');
  return (
    nameOf(name)
      .replace(/\s+/g, ' ')
      .replace(/ (?=,)|^ |[ ,]+$/g, '') || undefined
  );
}

function findBodies(element: Element): Element[] {
  if (ASIDES.has(element.name) || NOTES.has(element.name)) return [];
  return element.name === 'body' ? [element] : elementsOf(element).flatMap(findBodies);
}

const isDivision = (name: string): boolean => /^div\d?$/.test(name);

const isParatext = ({ name, attributes: { type, subtype, n } }: Element): boolean =>
  (isDivision(name) || name === 'list') &&
  [type, subtype, n].some((value = '') => PARATEXT.test(value.toLowerCase().replace(/[^a-z]/g, '')));

const hasParatext = (element: Element): boolean =>
  isParatext(element) || elementsOf(element).some(hasParatext);

function roleOf(element: Element): Role {
  const { name, attributes } = element;
  if (ASIDES.has(name) || isTitleAlone(element)) return 'aside';
  if (NOTES.has(name)) return name === 'stage' ? { standsFor: ' ' } : 'note';
  if (DELETIONS.has(name)) return 'deleted';
  if (CITATIONS.has(name)) return 'citation';
  if (['lb', 'pb', 'cb', 'milestone'].includes(name)) {
    const usual = name === 'lb' ? '\n' : name === 'milestone' ? HOLE : TURN;
    return { standsFor: { no: JOIN, yes: '\n' }[attributes.break] ?? usual };
  }
  if (name === 'gap' || name === 'space') return { standsFor: ' ' };
  if (name === 'expan') return { standsFor: expansion(element) };
  return BLOCKS.has(name) || isDivision(name) ? 'block' : WORDS.has(name) ? 'word' : 'inline';
}

/** CSEL sets a chapter's heading as a block that holds nothing but a title. */
function isTitleAlone(element: Element): boolean {
  const titles = element.name === 'ab' ? elementsOf(element).filter(({ name }) => name === 'title') : [];
  return (
    titles.length > 0 &&
    element.children.every((child) => titles.includes(child as Element) || allText(child).trim() === '')
  );
}

function childrenOf(element: Element): Element['children'] {
  if (Object.hasOwn(PREFERRED_READINGS, element.name)) return oneReading(element);
  const expansions = element.name === 'abbr' ? findAll(element, 'expan') : [];
  if (expansions.length > 0) return expansions;
  // Older editions set an abbreviation beside its expansion, with no <choice> around them.
  const { children } = element;
  const isExpansion = (child?: Element | string): boolean =>
    typeof child === 'object' && child.name === 'expan';
  return children.filter(
    (child, at) => !(typeof child === 'object' && child.name === 'abbr' && isExpansion(children[at + 1])),
  );
}

function oneReading(element: Element): Element[] {
  const readings = elementsOf(element)
    .flatMap((child) => (child.name === 'rdgGrp' ? oneReading(child) : child))
    .filter(({ name }) => !NOTES.has(name) && !DELETIONS.has(name));
  const preferred = PREFERRED_READINGS[element.name].flatMap((name) =>
    readings.filter((child) => child.name === name),
  );
  return [...preferred, ...readings].slice(0, 1);
}

/** Editions give either the missing letters (L. and ucius) or the whole word (M. and Marco). */
function expansion({ children }: Element): string {
  const lettersOf = (node: Element | string): string =>
    typeof node === 'string'
      ? node
      : NOTES.has(node.name) || DELETIONS.has(node.name)
        ? ''
        : node.children.map(lettersOf).join('');
  const isAbbreviation = (child: Element | string): boolean =>
    typeof child === 'object' && child.name === 'abbr';
  const abbreviations = children.filter(isAbbreviation);
  if (abbreviations.length === 0) return children.map(lettersOf).join('');
  const parts = children.filter((child) => typeof child === 'object' || child.trim() !== '');
  const rest = parts
    .filter((child) => !isAbbreviation(child))
    .map(lettersOf)
    .join('');
  const letters = letterRuns(abbreviations.map(lettersOf).join(''));
  const holdsThem =
    rest
      .trim()
      .toLowerCase()
      .startsWith(letters[0]?.[0] ?? '') && rest.trim().length > letters.join('').length;
  if (abbreviations.length === 1 && (holdsThem || /^\s*\p{Lu}\p{Ll}/u.test(rest))) return rest;
  return parts
    .map((child) => (isAbbreviation(child) ? lettersOf(child).replace(/\.\s*$/, '') : lettersOf(child)))
    .join('');
}
