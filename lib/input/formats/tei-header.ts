// What a TEI header says of its text. Nothing after the title statement is parsed, so the rest may be long or broken.
import { named } from '../../general/groups.js';
import { type Element, elementsOf, findAll } from './tree.js';
import { parseXml } from './xml.js';

const STOPS = { after: named('titleStmt teiHeader'), before: named('text body') };

/** The author whom the header names, if it names just one. */
export function teiAuthor(xml: string): string | undefined {
  const authors = titleStatements(xml).flatMap((statement) => findAll(statement, 'author'));
  if (authors.length !== 1) return undefined;
  const [name = authors[0]] = findAll(authors[0], 'persName');
  return tidy(wordsOf(name, named('date note idno'), ' '));
}

/** The header's main title, or else its first. */
export function teiTitle(xml: string): string | undefined {
  const titleOf = (title: Element): string | undefined => tidy(wordsOf(title, named('note idno'), ''));
  const titles = titleStatements(xml)
    .flatMap(elementsOf)
    .filter((element) => element.name === 'title' && titleOf(element))
    // A full title may be made of a main one and a subtitle.
    .flatMap((title) => [title, ...elementsOf(title).filter(({ name }) => name === 'title')]);
  const title =
    titles.find(({ attributes }) => attributes.type === 'main') ??
    titles.find(({ attributes }) => !attributes.type) ??
    titles.at(0);
  return title && titleOf(title);
}

const titleStatements = (xml: string): Element[] => findAll(parseXml(xml, STOPS), 'titleStmt');

function wordsOf(node: Element | string, skipped: Set<string>, separator: string): string {
  if (typeof node === 'string') return node;
  if (node.name === 'lb') return ' ';
  return skipped.has(node.name)
    ? ''
    : node.children.map((child) => wordsOf(child, skipped, separator)).join(separator);
}

const tidy = (words: string): string | undefined =>
  words.replace(/\s+/g, ' ').replace(/ (?=,)|^ |[ ,]+$/g, '') || undefined;
