import type { Calibration, HeldOut } from '../../lib/attribution/calibrating/calibration.js';
import { without } from '../../lib/general/groups.js';
import type { Stored } from '../../pipeline/tasks/task.js';
import type { AllStored, TaskIo } from '../../pipeline/worker/task-io.js';
import { CALIBRATION, HELD_OUT } from '../../schemas/source/methods/attribution.js';

export type Calibrated = { main: typeof CALIBRATION; heldOut?: typeof HELD_OUT };

export function readCalibration(io: TaskIo, input: Stored<typeof CALIBRATION>): Calibration {
  const { rungs, ...rest } = without(io.read(CALIBRATION, input), 'kind', 'version');
  return { byLength: rungs, ...rest };
}

export const writeCalibration = (
  io: TaskIo,
  { byLength, heldOut, ...rest }: Calibration & { heldOut?: HeldOut },
): AllStored<Calibrated> => ({
  main: io.write(CALIBRATION, { rungs: byLength, ...rest }),
  ...(heldOut && { heldOut: io.write(HELD_OUT, heldOut) }),
});
