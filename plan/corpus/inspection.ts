// Reads a corpus or a text as a run would, with no store and no tasks.
import path from 'node:path';
import { groupBy } from '../../lib/general/groups.js';
import type { CitationRule } from '../../lib/input/citations.js';
import { corpusWarnings } from '../../lib/input/corpus-warnings.js';
import { type AuthorSource, namesFromPaths, type Naming } from '../../lib/input/folder-authors.js';
import type { Language } from '../../lib/input/language.js';
import { levelled, type Normalisation } from '../../lib/input/normalise.js';
import { type FileWarning, type NotedText, notesOn } from '../../lib/input/text-warnings.js';
import type { TextWarning } from '../../lib/input/warning.js';
import { segmentText } from '../../lib/text/segments.js';
import { DEFAULT_SETTINGS, segmentRules } from '../../lib/verifier/settings.js';
import { hashOf, sha256 } from '../../pipeline/files/hash.js';
import { displayPath, isFolder } from '../../pipeline/files/walk.js';
import { cleanFile } from './clean-file.js';
import { type CorpusContents, readCorpus } from './documents.js';
import { type Facts, factsFrom } from './facts.js';
import type { Selection } from './selection.js';
import { type NamedText, readSource } from './source-files.js';
import { headerDissent, weighNames } from './weighing.js';

export interface InspectedText {
  file: string;
  author: string | null;
  /** What decided the author. */
  authorFrom: AuthorSource | null;
  title: string | null;
  /** Citations included. */
  words: number;
  wordsKept: number;
  sentences: number;
  language: Language;
  text: string;
  /** As the methods go on to spell it, if no normalisation was chosen. */
  levelled?: string;
  warnings: TextWarning[];
}

export interface Inspection extends Omit<CorpusContents, 'documents' | 'unnamed' | 'lost'> {
  name: string;
  isCorpus: boolean;
  documents: InspectedText[];
  /** About the corpus as a whole. */
  warnings: FileWarning[];
  /** By path within the corpus. A text without an author has an empty one. */
  guesses: { file: string; author: string; title: string }[];
}

type InspectedFile = { inspected: InspectedText; notes: NotedText['notes'] };

export interface InspectionOptions extends Selection {
  normalise?: Normalisation;
  citations?: CitationRule;
  metadata?: string;
  skipUnreadable?: boolean;
  soleAuthor?: string;
  /** Lets a caller who inspects again and again read each file once. */
  remember?<Value>(key: string, compute: () => Value): Value;
}

export function inspectPath(location: string, options: InspectionOptions): Inspection {
  const name = displayPath(location);
  const texts = new Map<string, InspectedFile>();
  const read = (file: NamedText): InspectedFile => {
    const { remember, normalise, citations } = options;
    if (!remember) return inspectText(file, options);
    const key = hashOf([file.location, sha256(readSource(file)), file.isUnmarked, normalise, citations]);
    const { inspected, notes } = remember(key, () => inspectText(file, options));
    return { inspected: { ...inspected, warnings: [...inspected.warnings] }, notes };
  };
  const factsOf = (file: NamedText): Facts =>
    factsFrom(() => texts.set(file.location, read(file)).get(file.location)!.notes);
  const described = (file: string, naming?: Naming): InspectedText => ({
    ...texts.get(file)!.inspected,
    author: naming?.author ?? null,
    authorFrom: naming?.authorFrom ?? null,
    title: naming?.title ?? null,
  });
  if (!isFolder(location) && !/\.zip$/i.test(location)) {
    const bytes = readSource({ location });
    const { problem, language } = factsOf({ name, location, bytes: bytes.length, read: () => bytes });
    const file = { name: path.basename(location), location, bytes: bytes.length, read: () => bytes };
    const naming = weighNames([file], namesFromPaths([file.name])).get(file.name);
    const documents = problem ? [] : [described(location, naming)];
    const dissent = naming && headerDissent({ ...file, ...naming });
    if (dissent) documents[0]?.warnings.push({ code: 'naming', message: dissent });
    if (language === 'other')
      documents[0].warnings.unshift({
        code: 'not-latin',
        message: 'is not Latin, and would be skipped in a Latin corpus',
      });
    const unreadable = problem ? [{ location, reason: problem }] : [];
    return {
      name,
      isCorpus: false,
      documents,
      unreadable,
      skipped: [],
      remarks: [],
      warnings: [],
      guesses: [],
      names: new Map(),
    };
  }

  const { documents, unnamed, ...contents } = readCorpus(location, {
    ...options,
    isArchive: options.normalise === 'archive',
    source: { factsOf, reportsProblems: true },
  });
  const remarks = groupBy(contents.remarks, (remark) => remark.location);
  const noted = documents.map(({ location: file, author }) => {
    const { inspected, notes } = texts.get(file)!;
    for (const { reason } of remarks.get(file) ?? [])
      inspected.warnings.push({ code: 'naming', message: reason });
    return { file: inspected.file, author, notes: { ...notes, warnings: [] } };
  });
  return {
    ...contents,
    name,
    isCorpus: true,
    documents: documents.map((document) => described(document.location, document)),
    warnings: corpusWarnings(name, noted, [], Boolean(options.normalise)),
    guesses: [
      ...documents.map(({ name: file, author, title }) => ({ file, author, title })),
      ...unnamed.map((file) => ({ file, author: '', title: '' })),
    ],
  };
}

function inspectText(file: NamedText, { normalise: chosen, citations }: InspectionOptions): InspectedFile {
  const settings = {
    ...DEFAULT_SETTINGS,
    protocol: 'as-described' as const,
    normalise: chosen ?? 'edition',
    citations,
  };
  const cleaned = cleanFile(readSource(file), {
    ...settings,
    fileName: file.location,
    isUnmarked: file.isUnmarked,
  });
  const { text, wordsRead: words, language, warnings } = cleaned;
  const notes = notesOn(cleaned, sha256(text));
  const inspected = {
    file: displayPath(file.location),
    author: null,
    authorFrom: null,
    title: null,
    words,
    wordsKept: notes.wordsKept,
    sentences: segmentText(text, segmentRules(settings)).sentences.length,
    language,
    text,
    levelled: chosen ? undefined : levelled(text),
    warnings,
  };
  return { inspected, notes };
}
