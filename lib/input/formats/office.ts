// Word's .docx and OpenDocument's .odt: zips with the text in one XML file.
import { InputError, reworded } from '../../errors.js';
import { named } from '../../general/groups.js';
import { decodeText } from '../decode.js';
import { MAX_FILE_BYTES } from '../limits.js';
import type { Reading } from '../reading.js';
import { listZip } from '../zip.js';
import { type Dialect, readMarkup } from './markup.js';
import { allText, type Element, elementsOf, findAll } from './tree.js';
import { parseXml } from './xml.js';

const LIMITS = { files: 10_000, bytes: 4 * MAX_FILE_BYTES };
const SAVE_AS_TEXT = 'Save it as plain text (.txt, UTF-8) and use that file.';
const TITLE_STYLE = /^(?:heading ?\d|title|subtitle|toc ?(?:\d|heading))$/i;

const WORD_NOTES = named(
  'footnoteReference endnoteReference commentReference drawing pict object AlternateContent',
);
/** Formatting and field codes may stand anywhere in a word. */
const WORD_MARKUP = named(
  'pPr rPr instrText delInstrText fldChar proofErr bookmarkStart bookmarkEnd commentRangeStart commentRangeEnd lastRenderedPageBreak sdtPr',
);
const OPEN_ASIDES = named(
  'h tracked-changes table-of-content alphabetical-index bibliography sequence-decls',
);
const OPEN_NOTES = named('note annotation frame');

export function readOffice(bytes: Uint8Array): Reading {
  const parts = reworded(
    (cause) => `${cause}. Open it in your word processor and save it again.`,
    () => {
      const entries = listZip(bytes, LIMITS).filter(({ name }) =>
        /^(?:word\/(?:document\d?|styles)|content)\.xml$/.test(name),
      );
      return new Map(entries.map(({ name, read }) => [name.replace(/\d/, ''), read()]));
    },
  );
  const parsed = (name: string): Element | undefined =>
    parts.has(name) ? parseXml(decodeText(parts.get(name)!).text) : undefined;
  const word = parsed('word/document.xml');
  if (word) return readMarkup(findAll(word, 'body'), wordDialect(parsed('word/styles.xml')));
  const open = parsed('content.xml');
  const bodies = open
    ? findAll(open, 'body')
        .flatMap(elementsOf)
        .filter(({ name }) => name === 'text')
    : [];
  if (bodies.length > 0) return readMarkup(bodies, openDialect(open!));
  throw new InputError(
    `this is a zipped file, but neither a Word (.docx) nor an OpenDocument (.odt) text. ${SAVE_AS_TEXT}`,
  );
}

const child = (element: Element | undefined, name: string): Element | undefined =>
  element && elementsOf(element).find((each) => each.name === name);

function wordDialect(styles?: Element): Dialect {
  // A style's id is in the language of its Word, and its name always in English.
  const names = new Map(
    (styles ? findAll(styles, 'style') : []).map((style) => [
      style.attributes['w:styleId'],
      child(style, 'name')?.attributes['w:val'],
    ]),
  );
  const isTitle = (paragraph: Element): boolean => {
    const id = child(child(paragraph, 'pPr'), 'pStyle')?.attributes['w:val'] ?? '';
    return TITLE_STYLE.test(names.get(id) ?? id);
  };
  const isOn = (run: Element, property: string): boolean =>
    !/^(?:0|false|off|none)$/.test(
      child(child(run, 'rPr'), property)?.attributes['w:val'] ??
        (child(child(run, 'rPr'), property) ? '1' : '0'),
    );
  return {
    roleOf(element) {
      const { name } = element;
      if (name === 'p') return isTitle(element) ? 'aside' : 'block';
      if (name === 't') return { standsFor: allText(element) };
      if (WORD_NOTES.has(name)) return 'note';
      if (
        name === 'del' ||
        name === 'moveFrom' ||
        WORD_MARKUP.has(name) ||
        (name === 'r' && (isOn(element, 'vanish') || isOn(element, 'strike')))
      )
        return { standsFor: '' };
      const standsFor = {
        br: '\n',
        cr: '\n',
        tab: ' ',
        ptab: ' ',
        sym: ' ',
        noBreakHyphen: '-',
        softHyphen: '',
      }[name];
      return standsFor === undefined ? 'plain' : { standsFor };
    },
    childrenOf: elementsOf,
  };
}

function openDialect(content: Element): Dialect {
  const parents = new Map(
    findAll(content, 'style').map(({ attributes }) => [
      attributes['style:name'],
      attributes['style:parent-style-name'],
    ]),
  );
  return {
    roleOf({ name, attributes: { 'text:style-name': style = '' } }) {
      if (OPEN_ASIDES.has(name)) return 'aside';
      if (name === 'p')
        return TITLE_STYLE.test((parents.get(style) ?? style).replace('_20_', ' ')) ? 'aside' : 'block';
      if (OPEN_NOTES.has(name)) return 'note';
      const standsFor = { 'line-break': '\n', s: ' ', tab: ' ' }[name];
      return standsFor === undefined ? 'plain' : { standsFor };
    },
  };
}
