import {
  calibrate,
  type CalibrationRules,
  type Shard,
} from '../../lib/attribution/calibrating/calibration.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { writeCalibration } from '../shared/calibration.js';
import { readData } from '../shared/method.js';

/** Its inputs are `texts`, and each `shard` of left-out scores. */
export const run: Step<CalibrationRules> = (rules, io) => {
  const shards = io.list('shard').map((input) => readData(io.objects, io.input(input)) as Shard);
  return writeCalibration(io, calibrate(shards, io.read(CORPUS_TEXTS, 'texts'), rules));
};
