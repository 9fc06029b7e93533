import type { CleanText } from '../../../lib/input/clean.js';
import { notesOn } from '../../../lib/input/text-warnings.js';
import { sha256 } from '../../../pipeline/files/hash.js';
import { TaskIo } from '../../../pipeline/worker/task-io.js';
import { CLEAN_TEXT, TEXT_NOTES } from '../../../schemas/source/texts.js';

export function writeCleaned(
  cleaned: CleanText,
  keepsPrinted: boolean | undefined,
  io: TaskIo,
): Record<string, string> {
  const { text, printed, words } = cleaned;
  return {
    text: io.write(CLEAN_TEXT, { text }),
    ...(keepsPrinted && { printed: io.write(CLEAN_TEXT, { text: printed }) }),
    notes: io.write(TEXT_NOTES, { words, ...notesOn(cleaned, sha256(text)) }),
  };
}
