// Makes text fit a width, without making two names look like one.
import { groupBy } from '../../../../lib/general/groups.js';
import { type Font, lettersOf, textWidth, widest } from './width.js';

const SAMPLE_NUMBER = / \d{1,4}$/;
/** Shares of the width: the most that an author takes before a title, and what is kept of a name's end. */
const AUTHOR = 0.35;
const END = 0.25;
const AUTHOR_AND_TITLE = /^(.+?)(: .+)$/;
/** In pixels: with less, an author and a title cannot both be told from their likes. */
const ROOM_FOR_BOTH = 160;

/** As a figure or a page shows it. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** The names, each within the width. Those that differ still differ, where possible by the part in which they did. */
export function fitted(names: string[], width: number, font?: Font): string[] {
  const stemOf = (name: string): string => name.replace(SAMPLE_NUMBER, '');
  const lines = [...new Set(names.map(oneLine))];
  // The samples of a text are all cut in the same way.
  const stems = [...groupBy(lines, stemOf)].map(([text, own]) => {
    const numbers = own.map((line) => line.slice(text.length));
    return { text, room: width - widest(numbers, font) };
  });
  const short = toldApart(stems, font);
  const taken = new Set<string>();
  const shown = new Map<string, string>();
  for (const line of lines) {
    const wanted = short.get(stemOf(line))! + line.slice(stemOf(line).length);
    let text = wanted;
    for (let copy = 2; taken.has(text); copy++)
      text = `${cut(wanted, width - textWidth(` (${copy})`, font), font)} (${copy})`;
    taken.add(text);
    shown.set(line, text);
  }
  return names.map((name) => shown.get(oneLine(name))!);
}

/** Lines within the width, broken between words where there are any. */
export function wrapped(text: string, width: number, font?: Font): string[] {
  const lines: string[] = [];
  for (let rest = oneLine(text); rest !== '';) {
    const most = startOf(rest, width, font) || lettersOf(rest)[0];
    const line = most === rest ? most : (/^.+[ _/-]/.exec(most)?.[0] ?? most);
    lines.push(line.trim());
    rest = rest.slice(line.length).trim();
  }
  return lines;
}

interface Stem {
  text: string;
  room: number;
}

/** Those that would be cut alike give up the start that they share. */
function toldApart(stems: Stem[], font?: Font): Map<string, string> {
  const plain = ({ text, room }: Stem): string => cut(withShortAuthor(text, room, font), room, font);
  const least = stems.reduce((room, stem) => Math.min(room, stem.room), Infinity);
  const groups = groupBy(stems, (stem) =>
    textWidth(stem.text, font) <= stem.room ? stem.text : plain({ ...stem, room: least }),
  );
  return new Map(
    [...groups.values()].flatMap((alike): [string, string][] => {
      if (alike.length === 1) return [[alike[0].text, plain(alike[0])]];
      const both = least >= ROOM_FOR_BOTH && byAuthorAndTitle(alike, least, font);
      if (both) return both;
      const shared = sharedStart(alike.map(({ text }) => text));
      return alike.map(({ text, room }) => {
        const rest = text.slice(shared.length);
        const spare = Math.max(AUTHOR * room, room - textWidth(rest, font));
        const start = textWidth(shared, font) <= spare ? shared : clipped(shared, spare, font);
        return [text, start + clipped(rest, room - textWidth(start, font), font)];
      });
    }),
  );
}

/** Where both the authors and the titles differ, each are told apart among themselves. */
function byAuthorAndTitle(stems: Stem[], room: number, font?: Font): [string, string][] | undefined {
  const parts = stems.map(({ text }) => AUTHOR_AND_TITLE.exec(text)?.slice(1) ?? []);
  const [authors, titles] = [0, 1].map((side) => [...new Set(parts.map((part) => part[side]))]);
  if (parts.some(({ length }) => length === 0) || authors.length < 2 || titles.length < 2) return undefined;
  const apart = (texts: string[], width: number): Map<string, string> =>
    toldApart(
      texts.map((text) => ({ text, room: width })),
      font,
    );
  const starts = apart(authors, room / 2);
  const ends = apart(titles, room - widest([...starts.values()], font));
  return parts.map(([author, title]) => [author + title, starts.get(author)! + ends.get(title)!]);
}

/** It ends between words, if one begins shortly before the texts part. */
function sharedStart(texts: string[]): string {
  const [first, ...others] = texts.map(lettersOf);
  const parting = first.findIndex((letter, at) => others.some((other) => other[at] !== letter));
  const shared = first.slice(0, parting < 0 ? first.length : parting).join('');
  return shared.replace(/(?<=[ _/.-])[^ _/.-]{1,10}$/u, '');
}

/** "Cicero, Marcus Tullius: Pro Milone" loses the forenames before it loses any of the title. */
function withShortAuthor(text: string, room: number, font?: Font): string {
  const [, author, title] = AUTHOR_AND_TITLE.exec(text) ?? [];
  if (!title || textWidth(text, font) <= room) return text;
  const spare = Math.max(AUTHOR * room, room - textWidth(title, font));
  return clipped(author.replace(/, .+/, ''), spare, font) + title;
}

/** Without its middle, since the parts of a work differ at the end of their names. */
function cut(text: string, room: number, font?: Font): string {
  if (textWidth(text, font) <= room) return text;
  const end = within(lettersOf(text).reverse(), END * room, font)
    .reverse()
    .join('')
    .replace(/^\S* (?=\S)/, ' ');
  return clipped(text, room - textWidth(end, font), font) + end;
}

const clipped = (text: string, room: number, font?: Font): string =>
  textWidth(text, font) <= room ? text : `${startOf(text, room - textWidth('…', font), font).trimEnd()}…`;

const startOf = (text: string, room: number, font?: Font): string =>
  within(lettersOf(text), room, font).join('');

function within(letters: string[], room: number, font?: Font): string[] {
  let width = 0;
  const over = letters.findIndex((letter) => (width += textWidth(letter, font)) > room);
  return over < 0 ? letters : letters.slice(0, over);
}
