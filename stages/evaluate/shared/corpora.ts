import { corpusWarnings } from '../../../lib/input/corpus-warnings.js';
import type { FileWarning, NotedText } from '../../../lib/input/text-warnings.js';
import { hashOf } from '../../../pipeline/files/hash.js';
import type { Ref } from '../../../pipeline/tasks/task.js';
import type { TaskIo } from '../../../pipeline/worker/task-io.js';
import { CorpusResult, TEXT_NOTES, type TextNotes } from '../../../schemas/source/texts.js';

export type NotesOf = (input: Ref<typeof TEXT_NOTES>) => TextNotes;

/** Reads each input once. */
export function notesReader(io: TaskIo): NotesOf {
  const notes = new Map<string, TextNotes>();
  return (input) => notes.get(input) ?? notes.set(input, io.readAt(TEXT_NOTES, input)).get(input)!;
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
    documents: documents.map(({ name: document, author, label, notes }) => ({
      name: document,
      author,
      label,
      words: notesOf(notes).words,
      wordsKept: notesOf(notes).wordsKept,
    })),
  };
}

export const notedDocuments = (
  { name: corpus, documents }: CorpusPlan,
  notesOf: NotesOf,
): (NotedText & { author: string })[] =>
  documents.map(({ name, author, notes }) => ({ file: `${corpus}/${name}`, author, notes: notesOf(notes) }));

export const notedText = ({ name, notes }: TextPlan, notesOf: NotesOf): NotedText => ({
  file: name,
  notes: notesOf(notes),
});

export const textWarnings = (
  corpus: CorpusPlan,
  texts: TextPlan[],
  notesOf: NotesOf,
  checksSpelling: boolean,
): FileWarning[] => [
  ...lostWarnings(corpus),
  ...corpusWarnings(
    corpus.name,
    notedDocuments(corpus, notesOf),
    texts.map((text) => notedText(text, notesOf)),
    checksSpelling,
  ),
];

/** Without the cause, since a deposit has an empty file for one that could not be opened, and must give the same results. */
export const lostWarnings = ({ name, lost = [] }: CorpusPlan): FileWarning[] =>
  lost.map((file) => ({
    file: `${name}/${file}`,
    code: 'skipped',
    message: 'could not be read, and was skipped. `medlatin inspect` says why',
  }));

export interface CorpusPlan {
  name: string;
  miscellanies: string[];
  lost?: string[];
  verifiers: string[];
  documents: { name: string; author: string; label?: string; notes: Ref<typeof TEXT_NOTES> }[];
}

export interface TextPlan {
  name: string;
  notes: Ref<typeof TEXT_NOTES>;
}
