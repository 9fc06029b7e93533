// The steps from documents to a trained and calibrated method, in one go. The stages take the same steps as tasks.
import { aboutFile, InputError } from '../../errors.js';
import { COUNTING_OPTIONS } from '../../frequencies/counting.js';
import { without } from '../../general/groups.js';
import { nearestNames } from '../../general/suggestions.js';
import { authorKey, namesNobody } from '../../input/author-names.js';
import type { CitationRule } from '../../input/citations.js';
import { cleanText } from '../../input/clean.js';
import { isMostlyLatin } from '../../input/language.js';
import type { Normalisation } from '../../input/normalise.js';
import { type FileWarning, type NotedText, notesOn } from '../../input/text-warnings.js';
import {
  type ListContent,
  type Lists,
  listSpelling,
  listWarnings,
  readLists,
  speltLists,
} from '../../input/word-list.js';
import { nameFinder } from '../../library/names.js';
import { chooseStrangers } from '../../library/strangers.js';
import { IMPLEMENTATIONS } from '../../methods/all.js';
import {
  DEFAULT_METHOD,
  LIBRARY_METHODS,
  type MethodName,
  METHODS,
  TUNABLE,
} from '../../methods/catalogue.js';
import { assertCountingFits } from '../../methods/counting-options.js';
import type { MethodOptions, ReadingOptions } from '../../methods/method.js';
import { NO_TREEBANK } from '../../methods/pos-svm/no-treebank.js';
import { hashWord } from '../../text/hashing.js';
import type { Document } from '../../verifier/api.js';
import { authorshipOf, borrows } from '../corpus/authorship.js';
import { libraryParts, libraryRoom, withinRoom } from '../corpus/thinning.js';
import { poseProblems, validate } from '../calibrating/validation.js';
import { methodWarnings } from '../findings/warnings.js';
import { type CorpusTexts, cutWindows, knownWindows } from '../corpus/windows.js';
import { fitBeside, type Fitted, type Fitting, fitTogether, type Shelf } from '../library/with-library.js';

export const CORPUS = 'corpus';

export type NamedContent = Pick<Document, 'name' | 'content'>;

export type ReadText = NotedText & { text: string; printed: string };

export interface CorpusOptions extends Partial<Omit<MethodOptions, keyof Lists>>, Lists<ListContent> {
  citations?: CitationRule;
  /** Names that stand for various authors. */
  miscellanies?: string[];
  /** For pos-svm: CoNLL-U files. */
  treebanks?: NamedContent[];
  /** Strangers to compare with, such as `latinLibrary(archive)`. */
  library?: readonly Document[];
}

export interface ModelOptions extends CorpusOptions {
  method?: MethodName;
  /** Authors to leave out of the corpus and the library; in a comparison, those who may have written one of the two. */
  without?: string[];
  /** The texts that will be judged, so that a work of the library that overlaps one is left out. */
  disputed?: Document['content'][];
}

export interface Prepared {
  fitting: Fitting;
  citations?: CitationRule;
  corpus: CorpusTexts;
  reading: ReadingOptions;
  documents: NotedText[];
  warnings: FileWarning[];
  shelf?: Shelf & { sketches: number[][] };
}

export function prepare(all: readonly Document[], given: ModelOptions): Prepared {
  const {
    method = DEFAULT_METHOD,
    normalise = 'levelled',
    citations,
    miscellanies = [],
    treebanks = [],
    library,
    without: absent = [],
  } = given;
  const implementation = IMPLEMENTATIONS[method];
  assertCountingFits([method], given);
  const known = [...new Set([...all, ...(library ?? [])].map(({ author }) => author))];
  const gone = absent.flatMap((name) => authorsCalled(known, name, 'without', Boolean(library)));
  const documents = all.filter(({ author }) => !gone.includes(author));
  const texts = documents.map((document) => read(document, { method, normalise, citations }));
  if (implementation.trainTagger && treebanks.length === 0)
    throw new InputError(`treebanks: ${NO_TREEBANK}.`);
  if (library && !METHODS[method].takesLibrary)
    throw new InputError(
      `library: ${method} would take hours with one. Use ${LIBRARY_METHODS.join(', ')}, or leave it out.`,
    );
  const { lists, warnings: ofLists } = readLists(given);
  const spelling = listSpelling(
    normalise,
    texts.map(({ notes }) => notes.language),
  );
  const options = {
    ...Object.fromEntries([...TUNABLE, ...COUNTING_OPTIONS].map((key) => [key, given[key]])),
    ...speltLists(lists, spelling),
    normalise,
  };
  const reading = { ...options, tagger: implementation.trainTagger?.(treebanks) };
  const { maxPassages } = METHODS[method];
  const ofLibrary = libraryRoom(library?.length ?? 0, maxPassages);
  const prepared = aboutFile(CORPUS, (): Prepared => {
    const authorship = authorshipOf(
      documents.map(({ author }) => author),
      [...miscellanies, ...known.filter(namesNobody)],
      method,
      Boolean(library),
    );
    const kept = withinRoom(
      texts.map(({ text }) => text),
      CORPUS,
      maxPassages && maxPassages - ofLibrary,
    );
    const corpus = cutWindows(kept.texts);
    return {
      fitting: {
        method,
        options,
        authorship,
        isLatin: isLatin(texts),
        takesEvidence: METHODS[method].takesEvidence,
      },
      citations,
      corpus,
      reading,
      documents: texts.map(({ file, notes }) => ({ file, notes })),
      warnings: [
        ...ofLists,
        ...listWarnings(
          lists,
          spelling,
          texts.map(({ text }) => text),
        ),
        ...kept.warnings,
        ...methodWarnings(implementation, texts, reading),
      ],
    };
  });
  if (!library) return prepared;

  const sketched = (each: NamedContent): { file: string; sketch: number[]; text: string } => {
    const { file, notes, text } = read(each, { method, normalise, citations });
    return { file, sketch: notes.sketch, text };
  };
  const works = library.map(({ name, author }) => ({ name, author }));
  const parts = library.map(sketched);
  const sketches = parts.map(({ sketch }) => sketch);
  const { kept, warnings } = chooseStrangers(
    { name: 'library', works, authors: prepared.fitting.authorship.authors, without: gone },
    sketches,
    texts.map(({ file, notes }) => ({ file, sketch: notes.sketch })),
    (given.disputed ?? []).map((content) => sketched({ name: 'text', content })),
  );
  const shelf = {
    works,
    kept,
    sketches,
    corpus: cutWindows(
      libraryParts(
        parts.map(({ text }) => text),
        ofLibrary,
      ),
    ),
  };
  return { ...prepared, shelf, warnings: [...warnings, ...prepared.warnings] };
}

/** With `isMeasured` it gives the held-out judgements, and without a library no models. */
export function fit(
  { fitting, corpus, reading, shelf }: Prepared,
  isMeasured: boolean,
): Omit<Fitted, 'model'> & { models: unknown[] } {
  const method = IMPLEMENTATIONS[fitting.method];
  return aboutFile(CORPUS, () => {
    if (!shelf) {
      const problems = poseProblems(method, corpus, fitting.authorship, reading);
      return {
        ...validate(method, problems, corpus, fitting, !isMeasured),
        models: isMeasured ? [] : problems.map((problem) => method.train(problem)),
      };
    }
    const authorship = authorshipOf(
      shelf.works.map(({ author }) => author),
      [],
      fitting.method,
      true,
    );
    const borrow = (): Fitted => {
      const prepared = method.library?.prepare(shelf.corpus.texts, knownWindows(shelf.corpus, true));
      const problems = poseProblems(method, shelf.corpus, authorship, reading, prepared);
      const calibration = without(
        validate(method, problems, shelf.corpus, { ...fitting, authorship }, true),
        'heldOut',
      );
      return fitBeside(method, corpus, fitting, shelf, { calibration, prepared });
    };
    const { model, ...rest } = borrows(fitting.authorship, authorship, isMeasured)
      ? borrow()
      : fitTogether(method, corpus, fitting, shelf, !isMeasured);
    return { ...rest, models: [model] };
  });
}

export const isLatin = (documents: NotedText[]): boolean =>
  isMostlyLatin(documents.map(({ notes }) => notes.language));

/** As on the command line, case, spacing and accents make no difference, and a library's writers go by their usual names too. */
export function authorsCalled(authors: string[], name: string, option: string, hasLibrary = false): string[] {
  const same = authors.includes(name)
    ? [name]
    : authors.filter((author) => authorKey(author) === authorKey(name));
  const found = hasLibrary ? [...same, ...nameFinder(authors)(name)] : same;
  if (found.length > 0) return found;
  throw new InputError(
    `${option}: expected one of ${authors.length > 20 ? nearestNames(name, authors) : authors.join(', ')}, found "${name}".`,
  );
}

export function read(
  { name: file, content }: NamedContent,
  {
    method,
    normalise,
    citations,
  }: { method: MethodName; normalise: Normalisation; citations?: CitationRule },
): ReadText {
  const cleaned = aboutFile(file, () => cleanText(content, { normalise, citations, fileName: file }));
  const { text, printed } = cleaned;
  const notes = notesOn(cleaned, `${text.length} ${hashWord(text)}`);
  return { file, text: METHODS[method].readsPrinted ? printed : text, printed, notes };
}
