// What each element of TEI is to the text.
import { named } from '../../general/groups.js';
import { letterRuns } from '../../text/words.js';
import { plainly } from './known-words.js';
import type { Role } from './markup.js';
import { HOLE, JOIN, TURN } from './seams.js';
import { allText, type Element, elementsOf, findAll } from './tree.js';

type Node = Element | string;

const ASIDES = named(
  'head speaker label figure listBibl argument trailer front back teiHeader castList listWit listPerson listApp titlePage docAuthor byline',
);
const NOTES = named('note fw bibl biblStruct witDetail wit desc stage index');
const DELETIONS = named('del surplus am metamark');
const CITATIONS = named('quote cit foreign');
const BLOCKS = named('p ab l lg item sp said opener closer salute signed dateline cell row list body');
const WORDS = named('s w');
const BREAKS = named('lb pb cb milestone');
/** A `rend` or `type` by which editions without `break` say that a word goes on. */
const WITHIN_WORD = /(?:^|\s)(?:hyphen(?:ated|ation|InWord)?|shy|worddiv|inWord|nobreak|[-=¬⸗])(?:\s|$)/i;
/** The `type`, `subtype` or `n` of a division that is the editor's. */
const PARATEXT =
  /^(?:toc|(?:tableof)?contents|index\w*|indices|sigla|mss|manuscripts|conspectus\w*|commentary|notes|footnotes|apparatus|bibliography|cast(?:list)?|(?:dramatis)?personae|characters)$/;
/** Where an element offers several readings, the first of these that it has, or else its first child. */
const PREFERRED_READINGS: Record<string, string[]> = {
  app: ['lem', 'rdg'],
  rdgGrp: ['lem', 'rdg'],
  choice: ['corr', 'reg', 'expan'],
};

export const isNeverText = ({ name }: Element): boolean => ASIDES.has(name) || NOTES.has(name);

const isDivision = (name: string): boolean => /^div\d?$/.test(name);

export const isParatext = ({ name, attributes: { type, subtype, n } }: Element): boolean =>
  (isDivision(name) || name === 'list') &&
  [type, subtype, n].some((value) => value && PARATEXT.test(value.toLowerCase().replace(/[^a-z]/g, '')));

export function roleOf(element: Element): Role {
  const { name, attributes } = element;
  if (ASIDES.has(name) || isTitleAlone(element)) return 'aside';
  if (NOTES.has(name)) return name === 'stage' ? { standsFor: ' ' } : 'note';
  if (DELETIONS.has(name)) return 'deleted';
  if (CITATIONS.has(name)) return 'citation';
  if (BREAKS.has(name)) {
    const usual = name === 'lb' ? '\n' : name === 'milestone' ? HOLE : TURN;
    return { standsFor: isWithinWord(element) ? JOIN : attributes.break === 'yes' ? '\n' : usual };
  }
  if (name === 'gap' || name === 'space') return { standsFor: ' ' };
  if (name === 'expan') return { standsFor: expansion(element) };
  return BLOCKS.has(name) || isDivision(name) ? 'block' : WORDS.has(name) ? 'word' : 'inline';
}

const isWithinWord = ({ attributes: { break: breaks, rend = '', type = '' } }: Element): boolean =>
  breaks === 'no' || (breaks !== 'yes' && WITHIN_WORD.test(`${rend} ${type}`));

/** CSEL sets a chapter's heading as a block that holds nothing but a title. */
function isTitleAlone(element: Element): boolean {
  if (element.name !== 'ab') return false;
  const titles = elementsOf(element).filter(({ name }) => name === 'title');
  return (
    titles.length > 0 &&
    element.children.every((child) => titles.includes(child as Element) || allText(child).trim() === '')
  );
}

export function childrenOf(element: Element): Element['children'] {
  if (Object.hasOwn(PREFERRED_READINGS, element.name)) return oneReading(element);
  if (element.name === 'subst') return substitution(element);
  const expansions = element.name === 'abbr' ? findAll(element, 'expan').filter(isExpansion) : [];
  if (expansions.length > 0) return expansions;
  // Older editions set an abbreviation beside its expansion, with no <choice> around them.
  const { children } = element;
  const isExpanded = (child: Node, at: number): boolean => is('abbr', child) && isExpansion(children[at + 1]);
  return children.some(isExpanded) ? children.filter((child, at) => !isExpanded(child, at)) : children;
}

const is = (name: string, node?: Node): boolean => typeof node === 'object' && node.name === name;

/** Transcription programs export an empty one for an abbreviation that nobody has expanded. */
const isExpansion = (node: Node): boolean => is('expan', node) && allText(node).trim() !== '';

const isBlank = (node: Node): boolean => typeof node === 'string' && node.trim() === '';

/** It holds only elements, so its white space is layout. What is added takes the place of what is deleted, spaces and all. */
function substitution({ children }: Element): Node[] {
  const adds = children.some((child) => is('add', child));
  return children.filter((child) => !isBlank(child) && !(adds && (is('del', child) || is('surplus', child))));
}

function oneReading(element: Element): Element[] {
  const readings = elementsOf(element)
    .flatMap((child) => (child.name === 'rdgGrp' ? oneReading(child) : child))
    .filter(({ name }) => !NOTES.has(name) && !DELETIONS.has(name))
    .filter((child) => child.name !== 'expan' || isExpansion(child));
  const preferred = PREFERRED_READINGS[element.name].flatMap((name) =>
    readings.filter((child) => child.name === name),
  );
  return [...preferred, ...readings].slice(0, 1);
}

/** The letters of <abbr> with those that the editor adds. */
function expansion({ children }: Element): string {
  const abbreviations = children.filter((child) => is('abbr', child));
  if (abbreviations.length === 0) return children.map(lettersOf).join('');
  // White space is layout, unless it parts two abbreviations that each touch their added letters.
  const partsWords = (at: number): boolean =>
    is('abbr', children[at - 2]) &&
    is('ex', children[at - 1]) &&
    is('abbr', children[at + 1]) &&
    children[at] === ' ';
  const parts = children.filter((child, at) => !isBlank(child) || partsWords(at));
  const rest = parts.filter((child) => !is('abbr', child));
  if (abbreviations.length === 1 && isWholeWord(rest, abbreviations[0], parts[0] === abbreviations[0]))
    return rest.map(lettersOf).join('');
  return parts
    .map((child) => (is('abbr', child) ? lettersOf(child).replace(/\.\s*$/, '') : lettersOf(child)))
    .join('');
}

/** Some editions give the whole word (C. and Gaio, cos. and consul) where TEI wants the missing letters (L. and ucius). */
function isWholeWord(rest: Node[], abbreviation: Node, follows: boolean): boolean {
  const word = rest.map(lettersOf).join('').trim();
  const short = lettersOf(abbreviation).trim();
  if (follows && /^\p{Lu}\p{Ll}/u.test(word)) return true;
  if (rest.some((node) => is('ex', node)) && mayStartWord(short) && !/\s/.test(word)) return false;
  // A doubled letter marks a plural, as in impp.
  const letters = [
    ...letterRuns(bare(short))
      .join('')
      .replace(/(.)\1+/gu, '$1'),
  ];
  const spelt = [...bare(word)];
  const matched = spelt.reduce((count, letter) => count + Number(letter === letters[count]), 0);
  return spelt[0] === letters[0] && matched === letters.length && spelt.length > letters.length;
}

/** With no sign of abbreviation, a short syllable may fit the added letters by chance, as in cu-currit and tes-tamentis. */
const mayStartWord = (short: string): boolean =>
  /^(?:[a-z]|(?=.*[aeiouy])(?:[a-z]{2}|[b-df-hj-np-tv-z][a-z]{2}))$/i.test(short);

const bare = (letters: string): string => plainly(letters.normalize('NFD').replace(/\p{M}/gu, ''));

function lettersOf(node: Node): string {
  if (typeof node === 'string') return node;
  if (BREAKS.has(node.name) && isWithinWord(node)) return JOIN;
  return NOTES.has(node.name) || DELETIONS.has(node.name) ? '' : childrenOf(node).map(lettersOf).join('');
}
