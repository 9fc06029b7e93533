// A path always gives some word before a separator. The TEI header and the corpus's own name tell whether it is an author.
import { groupBy } from '../../lib/general/groups.js';
import { setting } from '../../lib/general/settings.js';
import { authorKey } from '../../lib/input/author-names.js';
import { isContainerName, type Naming } from '../../lib/input/folder-authors.js';
import { TEXT_EXTENSION } from '../../lib/input/formats/index.js';
import { teiAuthor, teiTitle } from '../../lib/input/formats/tei.js';
import { kindOfName, mayBeOneName, type NameKind } from '../../lib/input/name-signs.js';
import { LIBRARY_WORKS } from '../../lib/library/built-in.js';
import { aliasesOf, inHeader } from './cts.js';
import type { CorpusFile } from './files.js';

type Names = Map<string, Naming & { aliases?: string[] }>;

const CORRECTING = `if that is wrong, rename it or give its author in ${setting('metadata')}`;
const isLowerCase = (name: string): boolean => /^\p{Ll}/u.test(name);

/** Corrects what the paths gave. `corpus` is whose the files may all be, which is usually their folder's name. */
export function weighNames(files: CorpusFile[], byPath: Map<string, Naming>, corpus = ''): Names {
  const kindOf = ({ name }: CorpusFile): NameKind | undefined => {
    const naming = byPath.get(name);
    const kind = naming && kindOfName(naming.author);
    // Someone chose a folder's name as a whole.
    return naming?.authorFrom === 'folder' && kind !== 'identifier' ? 'name' : kind;
  };
  const names = byIdentifier(
    files.filter((file) => kindOf(file) === 'identifier'),
    byPath,
  );
  for (const file of files) {
    const kind = kindOf(file);
    const naming = kind === 'name' || kind === 'identifier' ? undefined : fromHeader(file);
    if (naming && !isNameOfWork(byPath.get(file.name))) names.set(file.name, naming);
  }
  const rest = files.filter((file) => !names.has(file.name) && kindOf(file) !== 'working-file');
  const given = rest.flatMap(({ name }) => byPath.get(name) ?? []);
  if (areAllBy(corpus, given)) {
    const doubt = `taken as by ${corpus}, since the files' names begin with titles and not with authors; ${CORRECTING}`;
    for (const { name } of rest)
      names.set(name, {
        author: corpus,
        title: name.replace(TEXT_EXTENSION, ''),
        authorFrom: 'corpus',
        doubt,
      });
    return names;
  }
  const doubtOf = doubter(corpus, given);
  for (const file of rest) {
    const naming = byPath.get(file.name);
    if (naming && kindOf(file) !== 'particle')
      names.set(file.name, { ...naming, doubt: naming.doubt ?? doubtOf(naming) });
  }
  return names;
}

/** A warning, if the path gave the author and the TEI header names someone else. */
export function headerDissent(file: CorpusFile & Naming): string | undefined {
  if (file.authorFrom !== 'file-name' && file.authorFrom !== 'folder') return undefined;
  const other = inHeader(file, teiAuthor);
  return other && authorKey(other) !== authorKey(file.author) && !mayBeOneName(file.author, other)
    ? `counted as by "${file.author}", as its path says, though its TEI header names "${other}"; ${CORRECTING}`
    : undefined;
}

function fromHeader(file: CorpusFile): Naming | undefined {
  const author = inHeader(file, teiAuthor);
  const doubt = 'the name gives no author, so the one in the TEI header is taken';
  return author
    ? { author, title: inHeader(file, teiTitle) ?? file.name, authorFrom: 'header', doubt }
    : undefined;
}

/** The files of one number stay one author, however their headers spell the name, and two numbers stay two. */
function byIdentifier(files: CorpusFile[], byPath: Map<string, Naming>): Names {
  const groups = [...groupBy(files, ({ name }) => byPath.get(name)!.author)].flatMap(([id, own]) => {
    const inHeaders = own.flatMap((file) => inHeader(file, teiAuthor) ?? []);
    const [usual] = [...groupBy(inHeaders, authorKey).values()].sort((a, b) => b.length - a.length);
    return usual ? { id, name: usual[0], own } : [];
  });
  const namesakes = groupBy(groups, ({ name }) => authorKey(name));
  const names: Names = new Map();
  for (const { id, name, own } of groups)
    for (const file of own)
      names.set(file.name, {
        author: namesakes.get(authorKey(name))!.length > 1 ? `${name} (${id})` : name,
        title: inHeader(file, teiTitle) ?? byPath.get(file.name)!.title,
        aliases: aliasesOf(id, name),
        authorFrom: 'header',
        doubt: `"${id}" is a catalogue's number, so the author in the TEI headers is taken`,
      });
  return names;
}

/** Such as Gesta Francorum, which people write where the author is unknown. */
const isNameOfWork = (naming?: Naming): boolean =>
  naming !== undefined && kindOfName(naming.author) === 'title' && /^\p{Lu}\p{L}+ \p{L}/u.test(naming.author);

const LIBRARY_AUTHORS = [...new Set(LIBRARY_WORKS.map(({ author }) => author))];

/** Sallust and caesar are, and caesar-study is not. */
const isKnownWriter = (name: string): boolean =>
  /^\p{L}{4,}$/u.test(name) &&
  LIBRARY_AUTHORS.some((author) => authorKey(author).startsWith(authorKey(name)));

/** Whether the corpus is named as a writer is, and its files as their works are. */
function areAllBy(corpus: string, given: Naming[]): boolean {
  const isKnown = isKnownWriter(corpus);
  const isWriter =
    (isKnown || /^\p{Lu}\p{Ll}{2}[\p{L} _]*$/u.test(corpus)) &&
    kindOfName(corpus) === 'name' &&
    !isContainerName(corpus);
  if (!isWriter || given.some(({ authorFrom }) => authorFrom === 'folder')) return false;
  const others = given.filter(({ author }) => authorKey(author) !== authorKey(corpus));
  const rivals = others.filter((naming) =>
    isKnown
      ? kindOfName(naming.author) === 'name' && !/\d/.test(naming.author)
      : ['name', 'identifier'].includes(kindOfName(naming.author)) || isNameOfWork(naming),
  );
  // No list has every title, so where half are plain, the rest go with them unless they look like names.
  return (
    others.length > 0 &&
    2 * rivals.length <= others.length &&
    rivals.every(({ author }) => isLowerCase(author) && !isKnownWriter(author))
  );
}

/** Gives what speaks against the author in a file's name. */
function doubter(corpus: string, given: Naming[]): (naming: Naming) => string | undefined {
  const byAuthor = groupBy(given, ({ author }) => authorKey(author));
  const inLowerCase = given.filter(({ author }) => isLowerCase(author)).length;
  const isCorpusPassedOver =
    isKnownWriter(corpus) &&
    !given.some(({ author }) => mayBeOneName(author, corpus) || isKnownWriter(author));
  return (naming) => {
    const { author, authorFrom } = naming;
    if (authorFrom !== 'file-name' || isNameOfWork(naming)) return undefined;
    const counted = `counted as by "${author}", the start of its name, though`;
    if (kindOfName(author) === 'title') return `${counted} that looks like a title; ${CORRECTING}`;
    if (isCorpusPassedOver) return `${counted} its folder is named for ${corpus}; ${CORRECTING}`;
    const isOdd =
      isLowerCase(author) &&
      2 * inLowerCase < given.length &&
      byAuthor.get(authorKey(author))!.length === 1 &&
      !isKnownWriter(author);
    return isOdd
      ? `${counted} no other file is, and the other names have capitals; ${CORRECTING}`
      : undefined;
  };
}
