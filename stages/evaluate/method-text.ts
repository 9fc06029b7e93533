import type { Fitting } from '../../lib/attribution/corpus/resolve.js';
import { judge } from '../../lib/attribution/judging/judge.js';
import { aboutFile } from '../../lib/errors.js';
import type { Windowing } from '../../lib/text/sliding-windows.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { ATTRIBUTION, CLOSE_COUNTS } from '../../schemas/source/methods/attribution.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';
import { type Calibrated, readCalibration } from '../shared/calibration.js';
import { type Data, loadMethod, readData } from '../shared/method.js';

interface Params extends Fitting {
  author?: string;
  controls: string[];
  windowing: Windowing;
  /** Writers to leave out of the reference. */
  without: string[];
}

type Inputs = {
  calibration: Calibrated['main'];
  close?: typeof CLOSE_COUNTS;
  model: Data<'model'>[];
  text: typeof CLEAN_TEXT;
  printed: typeof CLEAN_TEXT;
  control: (typeof CLEAN_TEXT)[];
};

export const run: Step<Params, Inputs, { main: typeof ATTRIBUTION }, { shownAs: string }> = async (
  { method, options, authorship, isLatin, author, controls, windowing, without },
  io,
  { shownAs },
) => {
  const textOf = (input: typeof io.inputs.text): string => io.read(CLEAN_TEXT, input).text;
  const attributor = {
    method: await loadMethod(method, io),
    normalise: options.normalise,
    authorship,
    models: io.list('model').map((input) => readData(io.objects, input)),
    isLatin,
    close: io.inputs.close && { texts: io.read(CLOSE_COUNTS, io.inputs.close).texts, without },
    ...readCalibration(io, io.inputs.calibration),
  };
  const question = {
    text: textOf(io.inputs.text),
    printed: textOf(io.inputs.printed),
    author,
    windowing,
    controls: io.list('control').map((input, at) => ({ name: controls[at], text: textOf(input) })),
  };
  return {
    main: io.write(
      ATTRIBUTION,
      aboutFile(shownAs, () => judge(attributor, question)),
    ),
  };
};
