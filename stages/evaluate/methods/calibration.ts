import type { Calibration } from '../../../lib/attribution/calibration.js';
import { TaskIo } from '../../../pipeline/worker/task-io.js';
import { CALIBRATION } from '../../../schemas/source/methods/attribution.js';

export function readCalibration(io: TaskIo, input: string): Calibration {
  const { rungs, hasStrangers, habits, commonWords } = io.read(CALIBRATION, input);
  return { byLength: rungs, hasStrangers, habits, commonWords };
}
