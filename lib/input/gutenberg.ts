// Project Gutenberg puts a header, which names the author, before each text and its licence after it.

/** The title in it may run over a line. */
const BOUNDARY =
  /(?:\*{3} ?|^)(START|END) OF (?:THE|THIS) PROJECT\s+GUTENBERG\s+E-?(?:BOOK|TEXT)(?:[^*]{0,300}\*{3}|.*)|^End of (?:the |this )?Project Gutenberg.*/gim;

/** Empties the lines of the frame, so that the others keep their numbers. A file may hold several books. */
export function dropGutenbergFrame(text: string): string {
  if (!/gutenberg/i.test(text)) return text;
  let kept = '';
  let from = 0;
  let hasEnded = false;
  const lineEnds = (part: string): string => part.replace(/[^\n]+/g, '');
  for (const { 0: boundary, 1: kind, index } of text.matchAll(BOUNDARY)) {
    const isEnd = kind?.toUpperCase() !== 'START';
    const part = text.slice(from, index);
    kept += (isEnd && !hasEnded ? part : lineEnds(part)) + lineEnds(boundary);
    from = index + boundary.length;
    hasEnded = isEnd;
  }
  return hasEnded ? kept : kept + text.slice(from);
}
