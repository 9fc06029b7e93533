// Tasks of their own, so that a further text costs no second calibration.
import { calibrate, type Shard } from '../../../lib/attribution/calibration.js';
import { judge } from '../../../lib/attribution/judge.js';
import { comparePair, likelyAuthors } from '../../../lib/attribution/pairs.js';
import { methodWarnings } from '../../../lib/attribution/warnings.js';
import { METHODS } from '../../../lib/methods/catalogue.js';
import { range } from '../../../lib/numeric/elementary.js';
import { type Stage, TaskIo } from '../../../pipeline/worker/task-io.js';
import {
  ATTRIBUTION,
  CALIBRATION,
  COMPARISON,
  HELD_OUT,
} from '../../../schemas/source/methods/attribution.js';
import { CLEAN_TEXT } from '../../../schemas/source/texts.js';
import {
  loadMethod,
  loadProblem,
  loadTexts,
  readData,
  readingOptions,
  writeData,
} from '../../shared/method.js';
import type { CalibrateParams, CompareParams, JudgeParams, WarnParams } from './plan.js';

export const calibrateMethod: Stage<CalibrateParams> = ({ authorship, shards }, io) => {
  const { byLength, heldOut } = calibrate(
    range(shards).map((shard) => readData(io.objects, io.input(String(shard))) as Shard),
    authorship,
    loadTexts(io.objects, io.input('texts')).lengths,
  );
  return {
    main: io.write(CALIBRATION, { rungs: byLength }),
    ...(heldOut && { heldOut: io.write(HELD_OUT, heldOut) }),
  };
};

export const judgeText: Stage<JudgeParams> = async (
  { method, options, authorship, author, controls },
  io,
) => {
  const attributor = {
    method: await loadMethod(method, io),
    normalise: options.normalise,
    authorship,
    models: authorship.parts.map((_, part) => readData(io.objects, io.input(`model ${part}`))),
    byLength: io.read(CALIBRATION, 'calibration').rungs,
  };
  const question = {
    text: textOf(io, 'text'),
    printed: textOf(io, 'printed'),
    author,
    controls: controls.map((name) => ({ name, text: textOf(io, `control ${name}`) })),
  };
  return { main: io.write(ATTRIBUTION, judge(attributor, question)) };
};

export const compareTexts: Stage<CompareParams> = async (params, io) => {
  const { method, authorship } = params;
  const likely = ['first judged', 'second judged'].flatMap((input) =>
    likelyAuthors(io.read(ATTRIBUTION, input)),
  );
  const comparison = comparePair(
    await loadMethod(method, io),
    loadProblem({ ...params, authorOf: authorship.authorOf, scored: authorship.parts[0] }, io),
    authorship,
    loadTexts(io.objects, io.input('texts')),
    {
      first: textOf(io, 'first'),
      second: textOf(io, 'second'),
      without: [...params.without, ...likely],
      pairs: METHODS[method].pairs!,
    },
  );
  return { main: io.write(COMPARISON, comparison) };
};

export const warnOfTexts: Stage<WarnParams> = async ({ method, options, files }, io) => {
  const texts = files.map((file, index) => ({ file, text: textOf(io, String(index)) }));
  return {
    main: writeData(
      io,
      method,
      'warnings',
      methodWarnings(await loadMethod(method, io), texts, readingOptions(options, io)),
    ),
  };
};

const textOf = (io: TaskIo, input: string): string => io.read(CLEAN_TEXT, input).text;
