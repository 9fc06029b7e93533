import { calibrate, type CalibrationRules, type Shard } from '../../lib/attribution/calibration.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CALIBRATION, HELD_OUT } from '../../schemas/source/methods/attribution.js';
import { loadTexts, readData } from '../shared/method.js';

/** Its inputs are `texts`, and each `shard` of left-out scores. */
export const run: Step<CalibrationRules> = (rules, io) => {
  const shards = io.list('shard').map((input) => readData(io.objects, io.input(input)) as Shard);
  const { byLength, heldOut, ...rest } = calibrate(shards, loadTexts(io.objects, io.input('texts')), rules);
  return {
    main: io.write(CALIBRATION, { rungs: byLength, ...rest }),
    ...(heldOut && { heldOut: io.write(HELD_OUT, heldOut) }),
  };
};
