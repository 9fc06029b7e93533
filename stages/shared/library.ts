import type { Library } from '../../lib/attribution/library/training.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import type { Io } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { STRANGERS } from '../../schemas/source/methods/library.js';

export type LibraryInputs = { library: typeof CORPUS_TEXTS; strangers: typeof STRANGERS };

export const loadLibrary = (works: LibraryWork[], io: Io<LibraryInputs>): Library => ({
  works,
  corpus: io.read(CORPUS_TEXTS, io.inputs.library),
  kept: io.read(STRANGERS, io.inputs.strangers).kept,
});
