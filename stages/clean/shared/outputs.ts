import type { CleanText } from '../../../lib/input/clean.js';
import { notesOn } from '../../../lib/input/text-warnings.js';
import { sha256 } from '../../../pipeline/files/hash.js';
import type { AllStored, TaskIo } from '../../../pipeline/worker/task-io.js';
import { CLEAN_TEXT, TEXT_NOTES } from '../../../schemas/source/texts.js';

export type Cleaned = { text: typeof CLEAN_TEXT; printed?: typeof CLEAN_TEXT; notes: typeof TEXT_NOTES };

export function writeCleaned(
  cleaned: CleanText,
  keepsPrinted: boolean | undefined,
  io: TaskIo,
): AllStored<Cleaned> {
  const { text, printed, words } = cleaned;
  return {
    text: io.write(CLEAN_TEXT, { text }),
    ...(keepsPrinted && { printed: io.write(CLEAN_TEXT, { text: printed }) }),
    notes: io.write(TEXT_NOTES, { words, ...notesOn(cleaned, sha256(text)) }),
  };
}
