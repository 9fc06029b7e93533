import type { Shelf } from '../../lib/attribution/library/with-library.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import { TaskIo } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { STRANGERS } from '../../schemas/source/methods/library.js';

/** From the task's inputs `library` and `strangers`. */
export const loadShelf = (works: LibraryWork[], io: TaskIo): Shelf => ({
  works,
  corpus: io.read(CORPUS_TEXTS, 'library'),
  kept: io.read(STRANGERS, 'strangers').kept,
});
