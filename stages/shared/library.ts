import type { Library } from '../../lib/attribution/library/training.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import { TaskIo } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { STRANGERS } from '../../schemas/source/methods/library.js';

/** From the task's inputs `library` and `strangers`. */
export const loadLibrary = (works: LibraryWork[], io: TaskIo): Library => ({
  works,
  corpus: io.read(CORPUS_TEXTS, 'library'),
  kept: io.read(STRANGERS, 'strangers').kept,
});
