// The manual's glossary, as far as a report uses it. A report is read offline and passed on, so it holds the text itself.
import markdown from '../../../docs/glossary.md';
import { allBlocks, type Block, fullHeader } from './document.js';

export interface Entry {
  id: string;
  /** With its variants, parted by commas. */
  term: string;
  meaning: string;
}

export interface TermLink {
  id: string;
  text: string;
}

const ENTRIES: Entry[] = Array.from(
  markdown.matchAll(/^\| (?!Term |---)(.+?) \| (.+) \|$/gm),
  ([, term, meaning]) => ({
    id: `term-${term
      .split(',')[0]
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '-')}`,
    term,
    meaning,
  }),
);

/** `more` is further prose. Rows of tables are passed over: they hold the texts' own words, such as ratio. */
export function termsIn(blocks: Block[], more: string[] = []): TermLink[] {
  const words = ` ${[...more, ...allBlocks(blocks).flatMap(proseOf)]
    .join(' ')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}@.-]+|\.(?!\d)/gu, ' ')} `;
  return ENTRIES.flatMap(({ id, term }) => {
    const text = term
      .split(', ')
      .find((each) => ['', 's'].some((ending) => words.includes(` ${each.toLowerCase()}${ending} `)));
    return text
      ? {
          id,
          text: text.replace(/^(?!Ward|Brier|Zeta|Delta|Cllr)\p{Lu}(?=[\p{Ll}-])/u, (letter) =>
            letter.toLowerCase(),
          ),
        }
      : [];
  });
}

/** A part of the report that links to terms, and that their entries link back to. */
export interface Place {
  id: string;
  title: string;
  terms: TermLink[];
}

export const entriesFor = (all: Place[]): (Entry & { places: Place[] })[] =>
  ENTRIES.map((entry) => ({
    ...entry,
    places: all.filter(({ terms }) => terms.some(({ id }) => id === entry.id)),
  })).filter(({ places }) => places.length > 0);

function proseOf(block: Block): string[] {
  if ('table' in block)
    return [block.table.caption, block.table.note ?? '', ...block.table.columns.map(fullHeader)];
  if ('figure' in block) return [block.figure.caption];
  if ('list' in block) return block.list.flatMap(({ term = '', text }) => [term, text]);
  return 'slot' in block || 'command' in block
    ? []
    : Object.values(block).filter((value) => typeof value === 'string');
}
