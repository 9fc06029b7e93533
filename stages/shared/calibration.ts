import type { Calibration, HeldOut } from '../../lib/attribution/calibrating/calibration.js';
import { without } from '../../lib/general/groups.js';
import { TaskIo } from '../../pipeline/worker/task-io.js';
import { CALIBRATION, HELD_OUT } from '../../schemas/source/methods/attribution.js';

export function readCalibration(io: TaskIo, input: string): Calibration {
  const { rungs, ...rest } = without(io.read(CALIBRATION, input), 'kind', 'version');
  return { byLength: rungs, ...rest };
}

export const writeCalibration = (
  io: TaskIo,
  { byLength, heldOut, ...rest }: Calibration & { heldOut?: HeldOut },
): Record<string, string> => ({
  main: io.write(CALIBRATION, { rungs: byLength, ...rest }),
  ...(heldOut && { heldOut: io.write(HELD_OUT, heldOut) }),
});
