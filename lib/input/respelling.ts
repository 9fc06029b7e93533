// Changes to a whole text, on which the normalisations build.

/** Turns v into u, and j into i if asked, in either case. */
export function withVowelLetters(text: string, foldsJ: boolean): string {
  const withU = text.replaceAll('v', 'u').replaceAll('V', 'U');
  return foldsJ ? withU.replaceAll('j', 'i').replaceAll('J', 'I') : withU;
}

/** One blank for each run of white space. The pattern passes over a lone blank, which nearly all are. */
export const withSingleBlanks = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ');

/** Changes each run of characters beyond ASCII, along with the one before it, on which an accent may sit. */
export function changeBeyondAscii(text: string, change: (run: string) => string): string {
  const changed = new Map<string, string>();
  return text.replace(/[\0-\x7f]?[^\0-\x7f]+/g, (run) => {
    if (!changed.has(run)) changed.set(run, change(run));
    return changed.get(run)!;
  });
}
