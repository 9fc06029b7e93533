// Stover et al.'s impostors: are two texts more like each other than like any of their nearest neighbours?
import { Vocabulary } from '../../features/vocabulary.js';
import { countTokens, rowsWithEach } from '../../frequencies/tokens.js';
import { ln, range } from '../../numeric/elementary.js';
import { total } from '../../numeric/matrix.js';
import { seededRandom, shuffle } from '../../numeric/random.js';
import { Rounds } from '../../numeric/rounds.js';
import type { SparseRow } from '../../numeric/sparse.js';
import { hashWord } from '../../text/hashing.js';

export const PASSAGE_WORDS = 4500;
const MIN_COUNT = 3;
const POOL = 250;
const IMPOSTORS = 25;
const ROUNDS = 100;
const KEPT_SHARE = 0.4;
/** A background text so like one of the pair is that text. */
const COPY = 0.8;

/** A row with its sum, on all features and in each round. */
interface Vector extends SparseRow {
  total: number;
  sums: Float64Array;
}

/** What is counted in a text. */
interface GramRules {
  termsOf(words: string[]): string[];
  /** Whether each pair of neighbouring terms counts too. */
  hasPairs: boolean;
}

const WORDS_AND_PAIRS: GramRules = { termsOf: (words) => words, hasPairs: true };

/** As hashes: a large background has millions of pairs, and few of them count. */
function gramsOf(words: string[], { termsOf, hasPairs }: GramRules): Int32Array {
  const terms = termsOf(words.slice(0, PASSAGE_WORDS));
  const { length } = terms;
  const grams = new Int32Array(hasPairs ? Math.max(0, 2 * length - 1) : length);
  for (let at = 0; at < length; at++) grams[at] = hashWord(terms[at]);
  for (let at = 1; hasPairs && at < length; at++)
    grams[length + at - 1] = Math.imul(grams[at - 1] ^ (grams[at - 1] >>> 15), 0x2c1b3c6d) + grams[at];
  return grams;
}

export class PairImpostors {
  private readonly features: Vocabulary;
  private readonly idf: Float64Array;
  private readonly rounds: Rounds;
  private readonly background: Vector[];
  private readonly spread: Float32Array;
  private readonly shared: SparseRow;

  /** `questioned` texts count towards the features and the idf, as those of the background do. */
  constructor(
    background: readonly string[][],
    questioned: readonly string[][],
    private readonly rules = WORDS_AND_PAIRS,
  ) {
    const all = new Vocabulary();
    const hashes = [...background, ...questioned].map((words) => gramsOf(words, rules));
    const texts = hashes.map((grams) => new Uint32Array(grams.map((hash) => all.columnOf(hash)).buffer));
    const totals = new Uint32Array(all.size);
    for (const tokens of texts) for (const term of tokens) totals[term]++;
    const found = rowsWithEach(texts.map(countTokens), totals.length);
    const kept = range(totals.length).filter((term) => totals[term] >= MIN_COUNT);
    const { known } = all;
    this.features = new Vocabulary(Uint32Array.from(kept, (term) => known[term]));
    this.idf = Float64Array.from(kept, (term) => ln(texts.length / found[term]));
    const random = seededRandom(1);
    const order = Uint32Array.from(range(kept.length));
    this.rounds = new Rounds(ROUNDS, kept.length, () =>
      shuffle(order, random).subarray(0, Math.round(KEPT_SHARE * kept.length)),
    );
    this.spread = new Float32Array(kept.length);
    this.shared = { columns: new Uint32Array(kept.length + 1), values: new Float32Array(kept.length + 1) };
    this.background = hashes.slice(0, background.length).map((grams) => this.vectorOf(grams));
  }

  /** The share of rounds in which 2 · sim(X, Y) exceeds sim(X, I) + sim(Y, I) for every drawn impostor I. */
  score(texts: [string[], string[]], isAllowed: (impostor: number) => boolean): number {
    const [x, y] = texts.map((words) => this.vectorOf(gramsOf(words, this.rules)));
    const allowed = this.background.filter((_, impostor) => isAllowed(impostor));
    const [toX, toY] = [x, y].map((text) =>
      this.against(text, allowed, (other, length) =>
        similarity(total(this.shared.values.subarray(0, length)), text.total, other.total),
      ),
    );
    const pool = range(allowed.length)
      .filter((impostor) => Math.max(toX[impostor], toY[impostor]) < COPY)
      .sort((a, b) => toX[b] + toY[b] - (toX[a] + toY[a]))
      .slice(0, POOL)
      .map((impostor) => allowed[impostor]);
    if (pool.length === 0) return 0;
    const [ofX, ofY] = [x, y].map((text) =>
      this.against(text, [...pool, y], (other, length) =>
        this.rounds
          .sums(this.shared.columns, this.shared.values, length)
          .map((shared, round) => similarity(shared, text.sums[round], other.sums[round])),
      ),
    );
    const random = seededRandom(2);
    const order = range(pool.length);
    const hits = range(ROUNDS).filter((round) =>
      shuffle(order, random)
        .slice(0, IMPOSTORS)
        .every((impostor) => 2 * ofX[pool.length][round] > ofX[impostor][round] + ofY[impostor][round]),
    );
    return hits.length / ROUNDS;
  }

  private vectorOf(grams: Int32Array): Vector {
    const tokens = grams.map((hash) => this.features.find(hash)).filter((column) => column >= 0);
    const { columns, values: counts } = countTokens(new Uint32Array(tokens));
    const all = total(counts);
    const values = counts.map((count, at) => (count / all) * this.idf[columns[at]]);
    return { columns, values, total: total(values), sums: this.rounds.sums(columns, values) };
  }

  /** Calls `use` for each other text, with the lesser value of each feature that both have in `shared`. */
  private against<Result>(
    text: Vector,
    others: Vector[],
    use: (other: Vector, length: number) => Result,
  ): Result[] {
    const { spread, shared } = this;
    text.columns.forEach((column, at) => (spread[column] = text.values[at]));
    const results = others.map((other) => {
      const { columns, values } = other;
      let length = 0;
      for (let at = 0; at < columns.length; at++) {
        const own = spread[columns[at]];
        shared.columns[length] = columns[at];
        shared.values[length] = (own + values[at] - Math.abs(own - values[at])) / 2;
        length += +(own > 0);
      }
      return use(other, length);
    });
    for (const column of text.columns) spread[column] = 0;
    return results;
  }
}

/** Σ min / Σ max. */
const similarity = (shared: number, first: number, second: number): number =>
  shared && shared / (first + second - shared);
