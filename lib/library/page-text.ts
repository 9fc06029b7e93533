// A page of the Latin Library names its author and work at both ends, which would give the label away.
import { isEnglish } from '../input/language.js';
import { foldSpelling } from '../input/normalise.js';
import { countWords } from '../text/words.js';

const FOOTER = /The Latin Library|The Classics (?:Home)?page/i;
const SERVER_ERROR = /\[an error occurred[^\]]*\]/g;
/** Headings, speakers and numerals. */
const CAPITALS = /\p{Lu}{2}(?<!\p{L}..)\p{Lu}*(?!\p{L})/gu;
/** Some pages have lost their line breaks, and keep only the indents. */
const LINE_END = /\r?\n|\t| {3,}/;
const EDGE_LINES = 8;
const HEADING_WORDS = 20;
const LINK_WORDS = 6;
const STEM = 4;

/** The work's own words. Asterisks and braces mark no citations there. */
export function pageText(page: string): string {
  const lines = page
    .replace(SERVER_ERROR, '')
    .replace(/[*{}]/g, ' ')
    .split(LINE_END)
    .filter((line) => /\p{L}/u.test(line));
  const [title = '', ...body] = lines;
  const stemsOf = (line: string): string[] =>
    (line.match(/(?<!\p{L})\p{Lu}\p{L}{3,}/gu) ?? []).map((name) =>
      foldSpelling(name.toLowerCase(), 'levelled').slice(0, STEM),
    );
  const named = new Set(stemsOf(title));
  const isHeading = (line: string): boolean =>
    countWords(line) <= HEADING_WORDS &&
    (/^\s*\(/.test(line) || stemsOf(line).some((stem) => named.has(stem)));
  const isLink = (line: string): boolean =>
    countWords(line) <= LINK_WORDS && /^\s*\p{Lu}[^,;:?!]*[^.\s]\s*$/u.test(line);

  const footer = body.findIndex((line, at) => at >= body.length - EDGE_LINES && FOOTER.test(line));
  if (footer >= 0) {
    const [last] = body.splice(footer);
    if (countWords(last) > HEADING_WORDS) body.push(last.slice(0, last.search(FOOTER)));
    for (let links = 0; links < 2 && body.length > 1 && isLink(body.at(-1)!); links++) body.pop();
  }
  return (countWords(title) > HEADING_WORDS ? [title, ...body] : body)
    .filter((line, at) => at >= EDGE_LINES || !isHeading(line))
    .map((line) => line.replace(CAPITALS, ''))
    .filter((line) => /\p{Ll}/u.test(line) && !isEnglish(line) && !FOOTER.test(line))
    .join('\n');
}
