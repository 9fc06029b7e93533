/**
 * Deletes these spans, in order, so that the lines after them keep their numbers. A span's line ends go to the next white
 * space, where they part no word.
 */
export function dropKeepingLines(text: string, spans: Iterable<readonly [from: number, to: number]>): string {
  const parts: string[] = [];
  let done = 0;
  let owed = '';
  const keep = (part: string): void => {
    const blank = owed ? part.search(/\s/) : -1;
    parts.push(blank < 0 ? part : part.slice(0, blank) + owed + part.slice(blank));
    if (blank >= 0) owed = '';
  };
  for (const [from, to] of spans) {
    keep(text.slice(done, from));
    owed += text.slice(from, to).replace(/[^\n]+/g, '');
    done = to;
  }
  keep(text.slice(done));
  return parts.join('');
}

export const dropMatches = (text: string, pattern: RegExp): string =>
  dropKeepingLines(
    text,
    Array.from(text.matchAll(pattern), ({ 0: found, index }) => [index, index + found.length] as const),
  );
