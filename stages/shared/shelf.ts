import type { Shelf } from '../../lib/attribution/library/with-library.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import { TaskIo } from '../../pipeline/worker/task-io.js';
import { STRANGERS } from '../../schemas/source/methods/library.js';
import { loadTexts } from './method.js';

/** From the task's inputs `library` and `strangers`. */
export const loadShelf = (works: LibraryWork[], io: TaskIo): Shelf => ({
  works,
  corpus: loadTexts(io.objects, io.input('library')),
  kept: io.read(STRANGERS, 'strangers').kept,
});
