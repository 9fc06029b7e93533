// What the steps that judge a text have in common.
import type { CloseCorpus } from '../../../lib/attribution/close/close-ratio.js';
import type { Fitting } from '../../../lib/attribution/corpus/resolve.js';
import type { Examined } from '../../../lib/attribution/judging/examine.js';
import type { Io } from '../../../pipeline/worker/task-io.js';
import { BORROWINGS, CLOSE_COUNTS } from '../../../schemas/source/methods/attribution.js';
import { CLEAN_TEXT } from '../../../schemas/source/texts.js';

export interface QuestionParams extends Fitting {
  author?: string;
  readsPrinted?: boolean;
  /** The names of the corpus's documents. */
  documents: string[];
  /** Writers to leave out of the reference. */
  without: string[];
}

export type QuestionInputs = {
  close?: typeof CLOSE_COUNTS;
  text: typeof CLEAN_TEXT;
  printed: typeof CLEAN_TEXT;
  quoted?: typeof CLEAN_TEXT;
  borrowings?: typeof BORROWINGS;
};

export function readQuestion({ author, readsPrinted }: QuestionParams, io: Io<QuestionInputs>): Examined {
  const { text, printed, quoted, borrowings } = io.inputs;
  return {
    author,
    readsPrinted,
    text: io.read(CLEAN_TEXT, text).text,
    printed: io.read(CLEAN_TEXT, printed).text,
    quoted: quoted && io.read(CLEAN_TEXT, quoted).text,
    borrowings: borrowings ? io.read(BORROWINGS, borrowings).readings : [],
    controls: [],
  };
}

export const readClose = (
  { documents, without }: QuestionParams,
  io: Io<QuestionInputs>,
): CloseCorpus | undefined =>
  io.inputs.close && { texts: io.read(CLOSE_COUNTS, io.inputs.close).texts, names: documents, without };
