import {
  calibrate,
  type CalibrationRules,
  type Shard,
} from '../../lib/attribution/calibrating/calibration.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { type Calibrated, writeCalibration } from '../shared/calibration.js';
import { type Data, readData } from '../shared/method.js';

type Inputs = { texts: typeof CORPUS_TEXTS; shard: Data<'left-out'>[] };

export const run: Step<CalibrationRules, Inputs, Calibrated> = (rules, io) => {
  const shards = io.list('shard').map((input) => readData(io.objects, input) as Shard);
  return writeCalibration(io, calibrate(shards, io.read(CORPUS_TEXTS, io.inputs.texts), rules));
};
