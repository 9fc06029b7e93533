import { fitBeside, type Fitting, fitTogether } from '../../lib/attribution/library/with-library.js';
import { aboutFile } from '../../lib/errors.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { readCalibration, writeCalibration } from '../shared/calibration.js';
import { loadMethod, readData, writeData } from '../shared/method.js';
import { loadShelf } from '../shared/shelf.js';

interface Params extends Fitting {
  works: LibraryWork[];
  hasWindows: boolean;
}

/** Its inputs are `texts` and a shelf's; and for a corpus too small to calibrate, the library's `calibration` and what a shortcut `prepared`. */
export const run: Step<Params, { shownAs: string }> = async (
  { works, hasWindows, ...fitting },
  io,
  { shownAs },
) => {
  const method = await loadMethod(fitting.method, io);
  const texts = io.read(CORPUS_TEXTS, 'texts');
  const shelf = loadShelf(works, io);
  const own = io.input('calibration') && {
    calibration: readCalibration(io, 'calibration'),
    prepared: io.input('prepared') && readData(io.objects, io.input('prepared')),
  };
  const { model, ...calibration } = aboutFile(shownAs, () =>
    own
      ? fitBeside(method, texts, fitting, shelf, own)
      : fitTogether(method, texts, fitting, shelf, hasWindows),
  );
  return { ...writeCalibration(io, calibration), model: writeData(io, fitting.method, 'model', model) };
};
