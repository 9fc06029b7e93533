import type { Fitting, Way } from '../../lib/attribution/corpus/resolve.js';
import { fitWithLibrary } from '../../lib/attribution/library/training.js';
import { aboutFile } from '../../lib/errors.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { type Calibrated, writeCalibration } from '../shared/calibration.js';
import { type LentInputs, type LibraryInputs, loadLibrary, loadTraining } from '../shared/library.js';
import { type Data, loadMethod, writeData } from '../shared/method.js';

interface Params extends Fitting {
  works: LibraryWork[];
  way: Way;
  hasWindows: boolean;
}

type Inputs = LibraryInputs & LentInputs & { texts: typeof CORPUS_TEXTS };

export const run: Step<Params, Inputs, Calibrated & { model: Data<'model'> }, { shownAs: string }> = async (
  { works, way, hasWindows, ...fitting },
  io,
  { shownAs },
) => {
  const method = await loadMethod(fitting.method, io);
  const texts = io.read(CORPUS_TEXTS, io.inputs.texts);
  const library = loadLibrary(works, io);
  const training = loadTraining(way, hasWindows, method, io);
  const { model, ...calibration } = aboutFile(shownAs, () =>
    fitWithLibrary(method, texts, fitting, library, training),
  );
  return { ...writeCalibration(io, calibration), model: writeData(io, fitting.method, 'model', model) };
};
