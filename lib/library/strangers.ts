// Which of a library's works can stand as strangers to a corpus. An author is never their own stranger.
import { listed } from '../general/phrases.js';
import type { FileWarning } from '../input/text-warnings.js';
import { range } from '../numeric/elementary.js';
import { nameFinder } from './names.js';

/** Of the sampled phrases. Quotations of the Bible and formulas stay below both the share and the number. */
const OVERLAP = { least: 4, share: 0.2, many: 150 };

export interface LibraryWork {
  name: string;
  author: string;
}

interface Sketched {
  file: string;
  notes: { sketch: number[] };
}

export interface StrangerQuestion {
  /** The library's name, for warnings. */
  name: string;
  works: LibraryWork[];
  /** The corpus's. */
  authors: string[];
  /** Further authors to leave out, as the library spells them. */
  without: string[];
}

/** The works that share much wording with a text. */
export function overlapsOf(sketches: readonly ArrayLike<number>[], sketch: readonly number[]): number[] {
  const phrases = new Set(sketch);
  return range(sketches.length).filter((work) => {
    const own = sketches[work];
    let shared = 0;
    for (let at = 0; at < own.length; at++) if (phrases.has(own[at])) shared++;
    return (
      shared >= OVERLAP.many ||
      shared >= Math.max(OVERLAP.least, OVERLAP.share * Math.min(sketch.length, own.length))
    );
  });
}

export function chooseStrangers(
  { name, works, authors, without }: StrangerQuestion,
  sketches: readonly ArrayLike<number>[],
  documents: Sketched[],
  texts: Sketched[],
): { kept: number[]; warnings: FileWarning[] } {
  const find = nameFinder([...new Set(works.map(({ author }) => author))]);
  const namesakes = [...new Set(authors.flatMap(find))];
  const reasons = new Map<string, string>();
  for (const { file, notes } of documents)
    for (const work of overlapsOf(sketches, notes.sketch))
      if (!reasons.has(works[work].author) && !namesakes.includes(works[work].author))
        reasons.set(works[work].author, `since ${works[work].name} shares its wording with ${file}`);
  const isOut = (work: number): boolean =>
    reasons.has(works[work].author) || [...namesakes, ...without].includes(works[work].author);
  const overlapping = texts.flatMap(({ file, notes }) =>
    overlapsOf(sketches, notes.sketch)
      .filter((work) => !isOut(work))
      .map((work) => ({ file, work })),
  );
  return {
    kept: range(works.length).filter(
      (work) => !isOut(work) && !overlapping.some((each) => each.work === work),
    ),
    warnings: [
      ...[
        ...(namesakes.length > 0 ? [`${listed(namesakes)}, whom the corpus has`] : []),
        ...[...reasons].map(([author, reason]) => `${author}, ${reason}`),
      ].map((who) => ({ file: name, code: 'library-author', message: `is used without ${who}` })),
      ...overlapping.map(({ file, work }) => ({
        file,
        code: 'library-overlap',
        message: `shares its wording with the library’s ${works[work].name}, which is left out`,
      })),
    ],
  };
}
