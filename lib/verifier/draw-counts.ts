import { countCorpus, type FeatureRules, type NamedBlock } from '../features/count.js';
import { onlyRows } from '../features/subset.js';
import { range } from '../numeric/elementary.js';
import { tokeniserFor } from '../text/tokeniser.js';
import { type Corpus, documentStarts } from './corpus.js';
import { type Draw, drawnText, type SegmentedDocument } from './equal-draws.js';

export interface DrawnCorpus extends Corpus {
  blocks: NamedBlock[];
  /** The number of each document in the whole corpus. */
  members: number[];
}

/** Draws that differ in one held-out document share most of their text, so it is counted once for all of them. */
export class DrawCounts {
  private readonly placeOf = new Map<string, number>();
  private readonly pool: Corpus['documents'] = [];
  private readonly blocks: NamedBlock[];
  private readonly vocabularies: Set<string>[];

  constructor(
    documents: SegmentedDocument[],
    draws: Draw[],
    private readonly rules: FeatureRules,
  ) {
    const tokeniser = tokeniserFor(rules);
    const distinct = new Map(
      draws.flatMap((draw) => [...draw].map((part) => [keyOf(...part), part] as const)),
    );
    const texts = [...distinct].map(([key, [document, taken]]) => {
      const { name, author } = documents[document];
      this.placeOf.set(key, this.pool.push({ name, author, rows: 1 + taken.size }) - 1);
      return drawnText(documents[document], taken, tokeniser);
    });
    this.blocks = countCorpus(texts, rules);
    this.vocabularies = this.blocks.map(({ terms }) => new Set(terms));
  }

  /** For one of the draws. */
  corpusOf(draw: Draw): DrawnCorpus {
    const members = [...draw.keys()].sort((a, b) => a - b);
    const places = members.map((document) => this.placeOf.get(keyOf(document, draw.get(document)!))!);
    const starts = documentStarts(this.pool);
    const rows = places.flatMap((place) => range(this.pool[place].rows).map((row) => starts[place] + row));
    return {
      protocol: this.rules.protocol,
      blocks: this.blocks.map((block) => onlyRows(block, rows)),
      documents: places.map((place) => this.pool[place]),
      members,
    };
  }

  /** A long work has far more terms than the draws. Dropping the rest once spares every verifier the search. */
  knownPartOf(text: NamedBlock[]): NamedBlock[] {
    return text.map((block, index) => {
      if (!block.isNgram) return block;
      const isKnown = block.columns.map((column) =>
        Number(this.vocabularies[index].has(block.terms[column])),
      );
      const columns = block.columns.filter((_, entry) => isKnown[entry]);
      const counts = block.counts.filter((_, entry) => isKnown[entry]);
      return { ...block, columns, counts, rowStart: Uint32Array.of(0, columns.length) };
    });
  }
}

const keyOf = (document: number, taken: Map<number, number>): string =>
  `${document}: ${[...taken].join(' ')}`;
