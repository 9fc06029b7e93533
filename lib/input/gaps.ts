// Editors mark a gap in the text with asterisks too. Those must not pair up as the marks of a citation.
/** An asterisk with any that follow it on its line. */
const RUN = /\*(?:[^\S\n]*\*)*/g;

/** Puts a space in place of each run of asterisks, and of each asterisk on a line of its own. */
export function closeGaps(text: string): string {
  let isInside = false;
  return text.replace(RUN, (run, at: number) => {
    const count = run.split('*').length - 1;
    const end = at + run.length;
    const isAlone =
      /(?:^|\n)[^\S\n]*$/.test(text.slice(Math.max(0, at - 200), at)) &&
      /^[^\S\n]*(?:\n|$)/.test(text.slice(end, end + 200));
    // Two within a citation close it and open the next.
    if (!isAlone && (count === 1 || (count === 2 && isInside))) {
      if (count === 1) isInside = !isInside;
      return run;
    }
    // In "*finis* * * *" the first belongs to the citation, and in "* * * *initium*" the last.
    const closes = isInside && /^\S\*\s/.test(text.slice(at - 1, at + 2));
    if (closes) isInside = false;
    const opens =
      !isInside &&
      /^\s\*\p{L}/u.test(text.slice(end - 2, end + 1)) &&
      count > 1 &&
      /^[^*]*\S\*(?!\*)/.test(text.slice(end));
    if (opens) isInside = true;
    return `${closes ? '*' : ''} ${opens ? '*' : ''}`;
  });
}
