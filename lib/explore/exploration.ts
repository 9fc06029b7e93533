// The first look at a corpus: no verdicts, only which texts lie near which.
import { InputError } from '../errors.js';
import { DEFAULT_DISTANCE, DEFAULT_WORDS, type DistanceName } from '../frequencies/choices.js';
import { termLimit, termName } from '../frequencies/counting.js';
import { distancesOf } from '../frequencies/distances.js';
import { sharesReader, termTable } from '../frequencies/frequencies.js';
import { byFrequency, tokenise, totalsOf } from '../frequencies/tokens.js';
import { groupBy } from '../general/groups.js';
import { counted, whole } from '../general/phrases.js';
import { setting } from '../general/settings.js';
import { dropEditorialMarks, foldSpelling } from '../input/normalise.js';
import type { FileWarning } from '../input/text-warnings.js';
import { range, sum } from '../numeric/elementary.js';
import { type Matrix, rowsOf, submatrix } from '../numeric/matrix.js';
import { countCursus, CURSUS_KINDS } from '../prosody/cursus.js';
import { consecutiveWindows } from '../text/passages.js';
import type { Windowing } from '../text/sliding-windows.js';
import { letterRuns } from '../text/words.js';
import { chosenTerms, normalisationOf } from './chosen-terms.js';
import type { ExploreOptions, Linkage, PcaKind } from './options.js';
import { type Component, principalComponents } from './pca.js';
import { roll, type Rolling } from './rolling.js';
import { assertRows } from './row-limits.js';
import { fittedSizes, wantedSizes } from './tree-sizes.js';
import { consensusTree, type Tree, wardTree } from './trees.js';
import { type Zeta, zetaOf } from './zeta.js';

const MAX_CELLS = 3_000_000;
const COMPONENTS = 4;

export interface ExploredText {
  name: string;
  /** For a reader, where the name is a path that says little. */
  label?: string;
  /** A disputed text has none. */
  author?: string;
  text: string;
  /** As the edition spells it, which shows more of its stresses. Default: the text. */
  printed?: string;
}

export interface Exploration {
  settings: {
    distance: DistanceName;
    linkage: Linkage;
    pca: PcaKind;
    sample?: number;
    treeWords: number[];
  } & Required<Windowing>;
  /** The texts, or their samples. */
  rows: { name: string; label?: string; author?: string; words: number }[];
  /** The texts that are shorter than a sample. */
  tooShort: string[];
  /** Or n-grams. Levelled words are shown as the editions mostly spell them. */
  words: string[];
  frequencies: number[][];
  distances: number[][];
  components: Component[];
  tree: Tree;
  consensus: Tree;
  /** Along each long disputed text, the author of the known text nearest to each window. */
  rolling: Rolling[];
  zeta?: Zeta & { authors: string[] };
  /** For each author and each disputed text: its sentences that end in each way, in the order of CURSUS_KINDS. */
  cursus: { name: string; isDisputed: boolean; counts: number[] }[];
  /** About options that could not be followed. */
  warnings: FileWarning[];
}

/** Throws an InputError, worded to follow the corpus's name. */
export function explore(texts: readonly ExploredText[], options: ExploreOptions = {}): Exploration {
  const { distance = DEFAULT_DISTANCE, linkage = 'ward.D', pca = 'correlation', sample, only } = options;
  const { counting: chosen, warnings } = chosenTerms(texts, options);
  const size = termLimit({ ...chosen, words: options.words }, DEFAULT_WORDS);
  const counting = { ...chosen, wordList: only ?? chosen.wordList };
  const term = termName(counting);
  const read = texts.map(({ name, label, author, text }) => ({
    name,
    label,
    author,
    words: letterRuns(text),
  }));
  const rows = read.flatMap((text) =>
    sample === undefined
      ? text
      : text.words.length < sample
        ? []
        : consecutiveWindows(text.words, sample).map((words, at) => ({
            ...text,
            name: `${text.name} ${at + 1}`,
            label: text.label && `${text.label} ${at + 1}`,
            words,
          })),
  );
  assertRows(rows.length, sample);
  const wanted = wantedSizes(size, options.consensus);
  const all = termTable(
    rows.map(({ words }) => words),
    Math.max(size, ...wanted),
    counting,
  );
  const top = (count: number): Matrix =>
    submatrix(all.frequencies, range(rows.length), range(Math.min(count, all.words.length)));
  const frequencies = top(size);
  if (rows.length * frequencies.columns > MAX_CELLS)
    throw new InputError(
      `${whole(rows.length)} texts and ${counted(frequencies.columns, term)} make too large a table. Use fewer texts. Or lower ${setting('words')}.`,
    );
  const components = frequencies.columns > 0 ? principalComponents(frequencies, pca, COMPONENTS) : [];
  if (components.length < 2)
    throw new InputError(
      `its texts hardly differ in the chosen words, so there is nothing to draw. Add other texts. Or raise ${setting('words')}.`,
    );
  const distances = distancesOf(frequencies, distance);
  const { sizes: treeWords, areReplaced } = fittedSizes(wanted, all.words.length, Boolean(options.consensus));
  if (options.consensus && areReplaced)
    warnings.push({
      file: 'consensus',
      code: 'consensus-refitted',
      message: `starts at ${whole(wanted[0])}, and there are only ${counted(all.words.length, term)} to count. So its trees have ${treeWords[0]} to ${whole(all.words.length)}`,
    });
  const words = all.words.slice(0, size);
  const known = rowsOf(frequencies).flatMap((shares, row) =>
    rows[row].author === undefined ? [] : { shares, author: rows[row].author },
  );
  const disputed = read.filter(({ author }) => author === undefined);
  const rolled = roll(disputed, { known, distance, sharesOf: sharesReader(words, counting) }, options);
  const wordsBy = (author: string): string[] =>
    read.flatMap((text) => (text.author === author ? text.words : []));
  const spell =
    normalisationOf(options) === 'levelled' && !counting.charNgrams
      ? usualSpelling(texts)
      : (word: string): string => word;
  const zeta = options.zeta && {
    authors: options.zeta,
    ...zetaOf([wordsBy(options.zeta[0]), wordsBy(options.zeta[1])], chosen),
  };
  return {
    settings: { distance, linkage, pca, sample, treeWords, ...rolled.windowing },
    rows: rows.map(({ name, label, author, words: own }) => ({ name, label, author, words: own.length })),
    tooShort: read.filter((text) => text.words.length < (sample ?? 0)).map(({ name }) => name),
    words: words.map(spell),
    frequencies: rowsOf(frequencies).map((row) => [...row]),
    distances: rowsOf(distances).map((row) => [...row]),
    components,
    tree: wardTree(distances, linkage),
    consensus: consensusTree(
      treeWords.map((count) => wardTree(distancesOf(top(count), distance), linkage)),
      rows.length,
    ),
    cursus: cursusByAuthor(texts),
    rolling: rolled.rolling,
    zeta: zeta && { ...zeta, words: zeta.words.map((entry) => ({ ...entry, word: spell(entry.word) })) },
    warnings: [...warnings, ...rolled.warnings],
  };
}

function usualSpelling(texts: readonly ExploredText[]): (term: string) => string {
  const { terms, tokens } = tokenise(texts, ({ text, printed = text }) => letterRuns(printed));
  const rarestFirst = byFrequency(totalsOf(tokens, terms.length)).reverse();
  const spellings = new Map(rarestFirst.map((term) => [foldSpelling(terms[term], 'levelled'), terms[term]]));
  return (term) =>
    term
      .split(' ')
      .map((word) => spellings.get(word) ?? word)
      .join(' ');
}

function cursusByAuthor(texts: readonly ExploredText[]): Exploration['cursus'] {
  return [...groupBy(texts, (text) => text.author ?? text).values()].map((own) => {
    const counts = own.map(({ text, printed = text }) => countCursus(dropEditorialMarks(printed, '\u0308')));
    const [{ name, author }] = own;
    return {
      name: author ?? name,
      isDisputed: author === undefined,
      counts: CURSUS_KINDS.map((_, kind) => sum(counts.map((each) => each[kind]))),
    };
  });
}
