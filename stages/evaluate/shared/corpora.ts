import { spellingWarnings } from '../../../lib/input/spelling.js';
import { type FileWarning, warningsAbout } from '../../../lib/input/text-warnings.js';
import { hashOf } from '../../../pipeline/files/hash.js';
import { TaskIo } from '../../../pipeline/worker/task-io.js';
import { CorpusResult, TEXT_NOTES, type TextNotes } from '../../../schemas/source/texts.js';

export type NotesOf = (input: string) => TextNotes;

/** Reads each input once. */
export function notesReader(io: TaskIo): NotesOf {
  const notes = new Map<string, TextNotes>();
  return (input) => notes.get(input) ?? notes.set(input, io.read(TEXT_NOTES, input)).get(input)!;
}

export function describeCorpus(
  { name, miscellanies, verifiers, documents }: CorpusPlan,
  notesOf: NotesOf,
): CorpusResult {
  return {
    name,
    textsSha256: hashOf(documents.map((document) => [document.name, notesOf(document.notes).textSha256])),
    miscellanies,
    verifiers,
    documents: documents.map(({ name: document, author, notes }) => ({
      name: document,
      author,
      words: notesOf(notes).words,
      wordsKept: notesOf(notes).wordsKept,
    })),
  };
}

export function textWarnings(
  corpus: CorpusPlan,
  texts: { name: string; notes: string }[],
  notesOf: NotesOf,
  checksSpelling: boolean,
): FileWarning[] {
  const documents = corpus.documents.map(({ name, author, notes }) => ({
    file: `${corpus.name}/${name}`,
    author,
    notes: notesOf(notes),
  }));
  const noted = texts.map(({ name, notes }) => ({ file: name, notes: notesOf(notes) }));
  return [
    ...warningsAbout(documents, noted),
    ...(checksSpelling ? spellingWarnings(corpus.name, documents, noted) : []),
  ];
}

export const distinct = (warnings: FileWarning[]): FileWarning[] => [
  ...new Map(warnings.map((warning) => [JSON.stringify(warning), warning])).values(),
];

export interface CorpusPlan {
  name: string;
  miscellanies: string[];
  verifiers: string[];
  documents: { name: string; author: string; notes: string }[];
}
