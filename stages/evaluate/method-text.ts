import { examine } from '../../lib/attribution/judging/examine.js';
import { aboutFile } from '../../lib/errors.js';
import type { Windowing } from '../../lib/text/sliding-windows.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { ATTRIBUTION } from '../../schemas/source/methods/attribution.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';
import { type Calibrated, readCalibration } from '../shared/calibration.js';
import { type Data, loadMethod, readData } from '../shared/method.js';
import { type QuestionInputs, type QuestionParams, readClose, readQuestion } from './shared/question.js';

interface Params extends QuestionParams {
  controls: string[];
  windowing: Windowing;
}

type Inputs = QuestionInputs & {
  calibration: Calibrated['main'];
  model: Data<'model'>[];
  control: (typeof CLEAN_TEXT)[];
};

export const run: Step<Params, Inputs, { main: typeof ATTRIBUTION }, { shownAs: string }> = async (
  params,
  io,
  { shownAs },
) => {
  const { method, options, authorship, isLatin, controls, windowing } = params;
  const attributor = {
    method: await loadMethod(method, io),
    normalise: options.normalise,
    authorship,
    models: io.list('model').map((input) => readData(io.objects, input)),
    isLatin,
    close: readClose(params, io),
    ...readCalibration(io, io.inputs.calibration),
  };
  const question = {
    ...readQuestion(params, io),
    windowing,
    controls: io
      .list('control')
      .map((input, at) => ({ name: controls[at], text: io.read(CLEAN_TEXT, input).text })),
  };
  return {
    main: io.write(
      ATTRIBUTION,
      aboutFile(shownAs, () => examine(attributor, question)),
    ),
  };
};
