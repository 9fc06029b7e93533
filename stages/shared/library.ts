import type { Way } from '../../lib/attribution/corpus/resolve.js';
import type { Library, Training } from '../../lib/attribution/library/training.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import type { Method } from '../../lib/methods/method.js';
import type { Io } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { STRANGERS } from '../../schemas/source/methods/library.js';
import { type Calibrated, readCalibration } from './calibration.js';
import { type Data, readData } from './method.js';

export type LibraryInputs = { library: typeof CORPUS_TEXTS; strangers: typeof STRANGERS };

export const loadLibrary = (works: LibraryWork[], io: Io<LibraryInputs>): Library => ({
  works,
  corpus: io.read(CORPUS_TEXTS, io.inputs.library),
  kept: io.read(STRANGERS, io.inputs.strangers).kept,
});

/** What a corpus that borrows takes of the library's own work. */
export type LentInputs = { calibration?: Calibrated['main']; prepared?: Data<'library' | 'features'> };

export const loadTraining = (way: Way, hasWindows: boolean, method: Method, io: Io<LentInputs>): Training =>
  way === 'together'
    ? { way, hasWindows }
    : {
        way,
        calibration: readCalibration(io, io.inputs.calibration!),
        prepared: method.library && readData(io.objects, io.inputs.prepared!),
      };
