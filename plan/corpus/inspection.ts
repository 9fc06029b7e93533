// Reads a corpus or a text as a run would, with no store and no tasks.
import path from 'node:path';
import { aboutFile, InputError } from '../../lib/errors.js';
import type { CitationRule } from '../../lib/input/citations.js';
import { cleanText } from '../../lib/input/clean.js';
import { corpusWarnings } from '../../lib/input/corpus-warnings.js';
import { splitFileName } from '../../lib/input/document-names.js';
import type { Naming } from '../../lib/input/folder-authors.js';
import type { Language } from '../../lib/input/language.js';
import { levelled, type Normalisation } from '../../lib/input/normalise.js';
import { type FileWarning, type NotedText, notesOn } from '../../lib/input/text-warnings.js';
import type { TextWarning } from '../../lib/input/warning.js';
import { segmentText } from '../../lib/text/segments.js';
import { DEFAULT_SETTINGS, segmentRules } from '../../lib/verifier/settings.js';
import { sha256 } from '../../pipeline/files/hash.js';
import { displayPath, isFolder } from '../../pipeline/files/walk.js';
import { type CorpusContents, readCorpus } from './documents.js';
import { readSource } from './source-files.js';

export interface InspectedText {
  file: string;
  author: string | null;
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

export interface Inspection extends Omit<CorpusContents, 'documents'> {
  name: string;
  isCorpus: boolean;
  documents: InspectedText[];
  /** About the corpus as a whole. */
  warnings: FileWarning[];
}

interface Options {
  normalise?: Normalisation;
  citations?: CitationRule;
  metadata?: string;
}

export function inspectPath(location: string, options: Options): Inspection {
  const name = displayPath(location);
  if (!isFolder(location) && !/\.zip$/i.test(location)) {
    const bytes = readSource({ location });
    const { inspected } = aboutFile(name, () =>
      inspectText(bytes, location, splitFileName(path.basename(location)), options),
    );
    if (inspected.language === 'other')
      inspected.warnings.unshift({
        code: 'not-latin',
        message: 'is not Latin, and would be skipped in a Latin corpus',
      });
    return {
      name,
      isCorpus: false,
      documents: [inspected],
      skipped: [],
      remarks: [],
      unreadable: [],
      warnings: [],
    };
  }

  const contents = readCorpus(location, options);
  const read = contents.documents.flatMap((document) => {
    try {
      const own = inspectText(readSource(document), document.location, document, options);
      for (const { location: about, reason } of contents.remarks)
        if (about === document.location) own.inspected.warnings.push({ code: 'naming', message: reason });
      return own;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      contents.unreadable.push({ location: document.location, reason: error.message.replace(/\.$/, '') });
      return [];
    }
  });
  const noted = read.map(({ inspected: { file, author }, notes }) => ({
    file,
    author: author!,
    notes: { ...notes, warnings: [] },
  }));
  return {
    ...contents,
    name,
    isCorpus: true,
    documents: read.map(({ inspected }) => inspected),
    warnings: corpusWarnings(name, noted, [], Boolean(options.normalise)),
  };
}

function inspectText(
  bytes: Buffer,
  location: string,
  naming: Naming | undefined,
  { normalise: chosen, citations }: Options,
): { inspected: InspectedText; notes: NotedText['notes'] } {
  const settings = {
    ...DEFAULT_SETTINGS,
    protocol: 'as-described' as const,
    normalise: chosen ?? 'edition',
    citations,
  };
  const cleaned = cleanText(bytes, { ...settings, fileName: location });
  const { text, wordsRead: words, language, warnings } = cleaned;
  const notes = notesOn(cleaned, sha256(text));
  const inspected = {
    file: displayPath(location),
    author: naming?.author ?? null,
    title: naming?.title ?? null,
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
