import type { Fitting, Way } from '../../lib/attribution/corpus/resolve.js';
import { fitWithLibrary } from '../../lib/attribution/library/training.js';
import { aboutFile } from '../../lib/errors.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { readCalibration, writeCalibration } from '../shared/calibration.js';
import { loadLibrary } from '../shared/library.js';
import { loadMethod, readData, writeData } from '../shared/method.js';

interface Params extends Fitting {
  works: LibraryWork[];
  way: Way;
  hasWindows: boolean;
}

export const run: Step<Params, { shownAs: string }> = async (
  { works, way, hasWindows, ...fitting },
  io,
  { shownAs },
) => {
  const method = await loadMethod(fitting.method, io);
  const texts = io.read(CORPUS_TEXTS, 'texts');
  const library = loadLibrary(works, io);
  const training =
    way === 'together'
      ? { way, hasWindows }
      : {
          way,
          calibration: readCalibration(io, 'calibration'),
          prepared: method.library && readData(io.objects, io.input('prepared')),
        };
  const { model, ...calibration } = aboutFile(shownAs, () =>
    fitWithLibrary(method, texts, fitting, library, training),
  );
  return { ...writeCalibration(io, calibration), model: writeData(io, fitting.method, 'model', model) };
};
