import { counted } from '../../general/phrases.js';
import { countWords } from '../../text/words.js';
import { languageOf } from '../language.js';
import { dropPageLines } from '../page-lines.js';
import type { Reading } from '../reading.js';
import { closeSeams, EDGE, HOLE } from './seams.js';
import { allText, type Element, elementsOf } from './tree.js';

/** What an element is to the text. */
export type Role =
  /** Formatting, which says nothing of words and sentences. */
  | 'plain'
  | 'inline'
  | 'block'
  | 'word'
  | 'citation'
  /** Not the author's: on lines of its own, within a line, or struck out of a word. */
  | 'aside'
  | 'note'
  | 'deleted'
  | { standsFor: string };

/** How one kind of markup is read. */
export interface Dialect {
  roleOf(element: Element): Role;
  /** For elements of which only a part is read. */
  childrenOf?(element: Element): Element['children'];
}

const LATIN_CODE = /^(?:la|lat|latin)(?:[-_]|$)/i;
const NO_CODE = /^(?:und|mul|zxx|)$/i;
/** A translation also has bits of Latin in it; a text with a facing one has about half. */
const LEAST_LATIN_SHARE = 0.25;

/** The text of some elements with and without its citations, less the parts that are marked as in another language. */
export function readMarkup(bodies: Element[], dialect: Dialect): Reading {
  const render = (keepsCitations: boolean, keepsForeign: boolean): string =>
    closeSeams(
      bodies
        .map((body) => textOf({ ...body, attributes: {} }, dialect, { keepsCitations, keepsForeign }, false))
        .join('\n'),
    );
  const all = render(true, true);
  if (!bodies.some(hasForeignPart))
    return {
      whole: all,
      uncited: bodies.some((body) => hasCitation(body, dialect)) ? render(false, true) : all,
      warnings: [],
    };

  const latin = render(true, false);
  const [before, after] = [all, latin].map((text) => countWords(text));
  if (after < LEAST_LATIN_SHARE * before || languageOf(dropPageLines(latin).text) === 'other')
    return { whole: all, uncited: render(false, true), warnings: [] };
  const message = `has ${counted(before - after, 'word')} marked as in another language, which were left out`;
  return {
    whole: latin,
    uncited: render(false, false),
    warnings: before > after ? [{ code: 'other-language', message }] : [],
  };
}

function isMarkedForeign({ attributes }: Element): boolean | undefined {
  const code = attributes['xml:lang'] ?? attributes.lang ?? '';
  return NO_CODE.test(code) ? undefined : !LATIN_CODE.test(code);
}

const hasForeignPart = (element: Element): boolean =>
  elementsOf(element).some((child) => isMarkedForeign(child) || hasForeignPart(child));

const hasCitation = (element: Element, dialect: Dialect): boolean =>
  dialect.roleOf(element) === 'citation' || elementsOf(element).some((child) => hasCitation(child, dialect));

function textOf(
  node: Element | string,
  dialect: Dialect,
  keeps: { keepsCitations: boolean; keepsForeign: boolean },
  isForeign: boolean,
): string {
  if (typeof node === 'string') return isForeign && !keeps.keepsForeign ? ' ' : node;
  const role = dialect.roleOf(node);
  if (typeof role === 'object') return role.standsFor;
  if (role === 'aside') return '\n';
  if (role === 'note') return HOLE;
  if (role === 'deleted') return /\s/.test(allText(node)) ? ' ' : EDGE;
  if (role === 'citation' && !keeps.keepsCitations) return ' ';
  // A citation is one in any language, and is counted as such.
  const own = role === 'citation' ? { ...keeps, keepsForeign: true } : keeps;
  const text = (dialect.childrenOf?.(node) ?? node.children)
    .map((child) => textOf(child, dialect, own, isMarkedForeign(node) ?? isForeign))
    .join('');
  if (role === 'plain') return text;
  if (role === 'block') return `\n${text}\n`;
  if (role === 'word') return ` ${text} `;
  if (text === '') return HOLE;
  return role === 'citation' ? HOLE + text + HOLE : EDGE + text + EDGE;
}
