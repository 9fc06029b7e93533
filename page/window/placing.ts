// Where on the desk a dropped file goes. What could mean two things waits for the user to say which.
import { counted, listed } from '../../lib/general/phrases.js';
import {
  type Desk,
  type Drop,
  folderOf,
  type Held,
  type KnownFile,
  nameOf,
  PASTED,
  withEachFile,
} from '../desk.js';
import type { Arrival } from '../messages.js';

const MOST_NAMED = 3;

export interface Placed {
  desk: Desk;
  /** The paths of the texts that others have taken the place of. */
  replaced: string[];
}

export interface Meaning {
  label: string;
  apply(desk: Desk): Placed;
}

/** With `keepsBoth`, no text takes the place of another. */
export function placed(
  before: Desk,
  { drops = [], texts = [], tables = [], library }: Arrival,
  keepsBoth = false,
): Placed {
  let desk = { ...before, tables: [...before.tables, ...tables], library: library ?? before.library } as Desk;
  const replaced = library && before.library ? [before.library.path] : [];
  const take = (step: Placed): void => {
    desk = step.desk;
    replaced.push(...step.replaced);
  };
  for (const drop of drops) {
    const meaning = keepsBoth && !drop.isUnaimed ? asKnown(drop) : plainMeaning(desk, drop, keepsBoth);
    if (meaning) take(meaning.apply(desk));
    else desk = { ...desk, waiting: [...desk.waiting, drop] };
  }
  const isOld = (text: Held): boolean => !keepsBoth && before.texts.includes(text);
  for (const text of texts) {
    const old = desk.texts.find((each) => isOld(each) && each.path === nameOf(text));
    take((old ? inPlaceOfDisputed(old, text) : asDisputed(text)).apply(desk));
  }
  return { desk, replaced };
}

/** All that a drop could mean. */
export function meaningsOf(desk: Desk, drop: Drop): Meaning[] {
  const [file] = drop.files;
  if (folderOf(file)) return [asCorrectedFolder(drop), asKnown(drop)];
  const disputed = drop.isUnaimed ? desk.texts.filter(({ path }) => path === file.path) : [];
  return [
    ...namesakesOf(desk, file).map((old) => inPlaceOfKnown(old, file)),
    ...disputed.map((old) => inPlaceOfDisputed(old, file)),
    asKnown(drop),
    ...(drop.isUnaimed ? [asDisputed(file)] : []),
  ];
}

export const nameOfDrop = ({ files: [file] }: Drop): string => folderOf(file) ?? file.path;

export function replacedLine(replaced: string[]): string {
  const more = replaced.length - MOST_NAMED;
  const named = more > 1 ? [...replaced.slice(0, MOST_NAMED), counted(more, 'more text')] : replaced;
  return `What you dropped replaces ${listed(named)}.`;
}

function plainMeaning(desk: Desk, drop: Drop, keepsBoth: boolean): Meaning | undefined {
  const [file] = drop.files;
  if (folderOf(file)) return isSameFolder(desk, drop) ? asCorrectedFolder(drop) : undefined;
  const meanings = meaningsOf(desk, drop);
  const replacements = meanings.length - (drop.isUnaimed ? 2 : 1);
  if (replacements === 0) return drop.isUnaimed ? undefined : meanings[0];
  const namesAnother = ({ guess }: KnownFile): boolean =>
    Boolean(guess && file.guess?.isFromHeader && guess.author !== file.guess.author);
  return replacements > 1 || keepsBoth || namesakesOf(desk, file).some(namesAnother)
    ? undefined
    : meanings[0];
}

const namesakesOf = ({ corpus }: Desk, file: KnownFile): KnownFile[] =>
  corpus.filter((old) => (file.isText ? nameOf(old) : old.path) === file.path);

/** Two folders may share their name, and those of their files, such as works/1.txt. */
function isSameFolder({ corpus }: Desk, { files }: Drop): boolean {
  const byPath = new Map(corpus.map((old) => [old.path, old]));
  const pairs = files.flatMap((file) =>
    file.isText && byPath.has(file.path) ? { file, old: byPath.get(file.path)! } : [],
  );
  return (
    pairs.every(({ file, old }) => file.guess && file.guess.author === old.guess?.author) ||
    pairs.some(({ file, old }) => file.bytes === old.bytes)
  );
}

const inPlaceOfKnown = (old: KnownFile, file: KnownFile): Meaning => ({
  label: `It replaces ${old.path}`,
  apply: (desk) => {
    // Its place gave the author, unless a header did.
    const { guess, remarks } =
      old.guess && !(old.guess.isFromHeader && file.guess?.isFromHeader) ? old : file;
    const corrected = { ...old, id: file.id, bytes: file.bytes, guess, remarks, skipped: file.skipped };
    return {
      desk: { ...desk, corpus: desk.corpus.map((each) => (each === old ? corrected : each)) },
      replaced: old.isText ? [old.path] : [],
    };
  },
});

const asCorrectedFolder = (drop: Drop): Meaning => ({
  label: `It is the folder ${nameOfDrop(drop)} again, corrected`,
  apply: (before) => {
    const desk = withoutDemo(before, drop);
    const corpus = new Map(desk.corpus.map((old) => [old.path, old]));
    const replaced = drop.files.flatMap(({ path, isText }) => (isText && corpus.has(path) ? path : []));
    for (const file of drop.files) {
      const { author, isLeftOut } = corpus.get(file.path) ?? {};
      corpus.set(file.path, { ...file, author, isLeftOut });
    }
    return { desk: { ...desk, corpus: [...corpus.values()] }, replaced };
  },
});

const asKnown = (drop: Drop): Meaning => ({
  label: folderOf(drop.files[0]) ? 'It is another folder' : 'It is a further text of a known author',
  apply: (before) => {
    const desk = withoutDemo(before, drop);
    const name = nameOfDrop(drop);
    const free = freeName(
      name,
      new Set(desk.corpus.map(({ path }) => path.split('/')[0])),
      !folderOf(drop.files[0]),
    );
    const added = drop.files.map((file) => ({ ...file, path: free + file.path.slice(name.length) }));
    return { desk: { ...desk, corpus: [...desk.corpus, ...added] }, replaced: [] };
  },
});

const inPlaceOfDisputed = (old: Held, { id, bytes }: Held): Meaning => ({
  label: `It replaces the disputed ${old.path}`,
  apply: (desk) => ({
    desk: { ...desk, texts: desk.texts.map((each) => (each === old ? { id, bytes, path: old.path } : each)) },
    replaced: [old.path],
  }),
});

const asDisputed = (file: Held): Meaning => ({
  label: 'It is a disputed text',
  apply: (desk) => {
    const path = freeName(nameOf(file), new Set([PASTED, ...desk.texts.map((text) => text.path)]), true);
    return {
      desk: { ...desk, texts: [...desk.texts, { id: file.id, bytes: file.bytes, path }] },
      replaced: [],
    };
  },
});

/** The user's own known texts take the place of the demo's, and of nothing else. */
const withoutDemo = (desk: Desk, { files }: Drop): Desk =>
  files.some(({ isText }) => isText) && desk.corpus.some(({ isDemo }) => isDemo)
    ? withEachFile({ ...desk, author: '' }, (file) => (file.isDemo ? undefined : file))
    : desk;

function freeName(name: string, taken: Set<string>, isFile: boolean): string {
  let free = name;
  for (let copy = 2; taken.has(free); copy++)
    free = name.replace(isFile ? /(?=\.[^.]*$)|$/ : /$/, ` (${copy})`);
  return free;
}
