// The steps from documents to a trained and calibrated method, in one go. The stages take the same steps as tasks.
import type { BorrowingRule } from '../../borrowing/rules.js';
import { aboutFile, InputError } from '../../errors.js';
import { without } from '../../general/groups.js';
import type { CitationRule } from '../../input/citations.js';
import { cleanText } from '../../input/clean.js';
import type { Normalisation } from '../../input/normalise.js';
import { type FileWarning, type NotedText, notesOn } from '../../input/text-warnings.js';
import { type ListContent, type Lists, listWarnings, readLists } from '../../input/word-list.js';
import { chooseStrangers } from '../../library/strangers.js';
import { IMPLEMENTATIONS } from '../../methods/all.js';
import { DEFAULT_METHOD, type MethodName, METHODS } from '../../methods/catalogue.js';
import { assertCountingFits } from '../../methods/counting-options.js';
import type { MethodOptions, ReadingOptions } from '../../methods/method.js';
import { NO_TREEBANK } from '../../methods/pos-svm/no-treebank.js';
import { hashWord } from '../../text/hashing.js';
import type { Document } from '../../verifier/api.js';
import { poseProblems, validate } from '../calibrating/validation.js';
import { type KnownText, type Resolved, resolveRequest } from '../corpus/resolve.js';
import { libraryParts, withinRoom } from '../corpus/thinning.js';
import { type CorpusTexts, cutWindows, knownWindows } from '../corpus/windows.js';
import { methodWarnings } from '../findings/warnings.js';
import { type Fitted, fitWithLibrary, type Library, type Training } from '../library/training.js';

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
  /** With `keep`, a text is judged with what it shares with known ones, and the model holds none of their text. */
  borrowings?: BorrowingRule;
  /** Further texts in which to look for borrowed passages. */
  sources?: NamedContent[];
  /** The texts that will be judged, so that a work of the library that overlaps one is left out. */
  disputed?: Document['content'][];
}

type Resolution = Resolved<ReadText & KnownText>;

export interface Prepared extends Omit<Resolution, 'library'> {
  corpus: CorpusTexts;
  reading: ReadingOptions;
  warnings: FileWarning[];
  library?: Resolution['library'] & Library;
}

export function prepare(all: readonly Document[], given: ModelOptions, isMeasured = false): Prepared {
  const { method = DEFAULT_METHOD, normalise = 'levelled', citations, treebanks = [], disputed = [] } = given;
  assertCountingFits([method], given);
  if (METHODS[method].needsTreebank && treebanks.length === 0)
    throw new InputError(`treebanks: ${NO_TREEBANK}.`);
  const readKnown = (document: Document): ReadText & KnownText => {
    const text = read(document, { method, normalise, citations });
    return { ...text, name: document.name, author: document.author, language: text.notes.language };
  };
  const { lists, warnings: ofLists } = readLists(given);
  const { library, ...own } = resolveRequest({
    ...given,
    method,
    options: { ...given, wordList: lists.wordList, stopList: lists.stopList, normalise },
    documents: all.map(readKnown),
    library: given.library?.map(readKnown),
    isMeasured,
    shownAs: (key) => (key === 'documents' ? CORPUS : key === 'library' ? key : `${key}: ${CORPUS}`),
  });
  const implementation = IMPLEMENTATIONS[own.fitting.method];
  const texts = own.documents.map(({ text }) => text);
  const kept = withinRoom(texts, CORPUS, own.room);
  const reading = { ...own.fitting.options, tagger: implementation.trainTagger?.(treebanks) };
  const warnings = [
    ...ofLists,
    ...listWarnings(lists, own.spelling, texts),
    ...kept.warnings,
    ...methodWarnings(implementation, own.documents, reading),
  ];
  const prepared = { ...own, corpus: cutWindows(kept.texts), reading, warnings };
  if (!library) return prepared;

  const strangers = chooseStrangers(
    { ...library, name: 'library', authors: own.fitting.authorship.authors },
    library.documents.map(({ notes }) => notes.sketch),
    own.documents,
    disputed.map((content) => read({ name: 'text', content }, { method, normalise, citations })),
  );
  const corpus = cutWindows(
    libraryParts(
      library.documents.map(({ text }) => text),
      library.room,
    ),
  );
  return {
    ...prepared,
    library: { ...library, corpus, kept: strangers.kept },
    warnings: [...strangers.warnings, ...warnings],
  };
}

/** With `isMeasured` it gives the held-out judgements, and without a library no models. */
export function fit(
  { fitting, corpus, reading, library }: Prepared,
  isMeasured: boolean,
): Omit<Fitted, 'model'> & { models: unknown[] } {
  const method = IMPLEMENTATIONS[fitting.method];
  return aboutFile(CORPUS, () => {
    if (library) {
      const training =
        library.way === 'borrowed' ? lent(library) : { way: library.way, hasWindows: !isMeasured };
      const { model, ...rest } = fitWithLibrary(method, corpus, fitting, library, training);
      return { ...rest, models: [model] };
    }
    const problems = poseProblems(method, corpus, fitting.authorship, reading);
    return {
      ...validate(method, problems, corpus, fitting, !isMeasured),
      models: isMeasured ? [] : problems.map((problem) => method.train(problem)),
    };
  });
}

/** What a library makes once for all the corpora that borrow from it. */
function lent({ corpus, fitting }: NonNullable<Prepared['library']>): Training {
  const method = IMPLEMENTATIONS[fitting.method];
  const prepared = method.library?.prepare(corpus.texts, knownWindows(corpus, true));
  const problems = poseProblems(method, corpus, fitting.authorship, fitting.options, prepared);
  return {
    way: 'borrowed',
    calibration: without(validate(method, problems, corpus, fitting, true), 'heldOut'),
    prepared,
  };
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
