// Collections often hold their texts twice, by author and by volume. The second copy would give every document away.
import { groupBy } from '../general/groups.js';
import { range, sum } from '../numeric/elementary.js';
import { findNearCopies } from './copies.js';

const LEAST_SOURCES = 2;
/** Of a compilation's phrases. A volume has prefaces and indexes too, and an author who quotes stays far below. */
const LEAST_SHARE = 1 / 3;

/** The "authors" whose texts repeat those of several others, each with those others. */
export function findCompilations(documents: { author: string; sketch: number[] }[]): Map<string, string[]> {
  const byAuthor = groupBy(range(documents.length), (document) => documents[document].author);
  const found = new Map<string, string[]>();
  if (byAuthor.size <= LEAST_SOURCES) return found;
  const copies = groupBy(
    findNearCopies(documents.map(({ sketch }) => sketch)).flatMap(({ first, second, share }) => {
      const phrases = share * Math.min(documents[first].sketch.length, documents[second].sketch.length);
      return [
        { own: first, other: second, phrases },
        { own: second, other: first, phrases },
      ];
    }),
    ({ own }) => own,
  );
  const sourcesOf = (author: string): string[] => {
    const own = byAuthor.get(author)!;
    const repeated = new Map<number, number>();
    for (const { other, phrases } of own.flatMap((document) => copies.get(document) ?? [])) {
      const isOthers = documents[other].author !== author && !found.has(documents[other].author);
      // One text that stands under several names is one source.
      if (isOthers && !copies.get(other)!.some((twin) => repeated.has(twin.other)))
        repeated.set(other, (repeated.get(other) ?? 0) + phrases);
    }
    const all = sum(own.map((document) => documents[document].sketch.length));
    return sum([...repeated.values()]) < LEAST_SHARE * all
      ? []
      : [...new Set([...repeated.keys()].map((document) => documents[document].author))];
  };
  // An author whose works lie in two volumes repeats several too, until those are gone.
  const suspects = [...byAuthor.keys()].map((author) => ({ author, sources: sourcesOf(author).length }));
  for (const { author } of suspects.sort((a, b) => b.sources - a.sources)) {
    const sources = sourcesOf(author);
    if (sources.length >= LEAST_SOURCES) found.set(author, sources);
  }
  return found;
}
