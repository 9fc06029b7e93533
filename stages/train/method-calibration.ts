import type { Authorship } from '../../lib/attribution/authorship.js';
import { calibrate, type Shard } from '../../lib/attribution/calibration.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CALIBRATION, HELD_OUT } from '../../schemas/source/methods/attribution.js';
import { loadTexts, readData } from '../shared/method.js';

/** Its inputs are `texts`, and each `shard` of left-out scores. */
export const run: Step<{ authorship: Authorship }> = ({ authorship }, io) => {
  const shards = io.list('shard').map((input) => readData(io.objects, io.input(input)) as Shard);
  const { byLength, heldOut } = calibrate(
    shards,
    authorship,
    loadTexts(io.objects, io.input('texts')).lengths,
  );
  return {
    main: io.write(CALIBRATION, { rungs: byLength }),
    ...(heldOut && { heldOut: io.write(HELD_OUT, heldOut) }),
  };
};
