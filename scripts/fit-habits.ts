// Writes lib/methods/habits/table.json from the Latin Library's texts, given as its archive: make habits FLAGS=ZIP.
import fs from 'node:fs';
import { cleanText } from '../lib/input/clean.js';
import { pagesIn, workText } from '../lib/library/archive.js';
import { LIBRARY_WORKS } from '../lib/library/built-in.js';
import { readCases } from '../lib/library/cases.js';
import { countChoices } from '../lib/methods/habits/counts.js';
import { fitClose, fitSpread } from '../lib/methods/habits/fitting.js';
import {
  agreement,
  closeScore,
  ownAgreements,
  type Shares,
  sharesOf,
  usualShares,
} from '../lib/methods/habits/scores.js';
import { log10RatioOf } from '../lib/metrics/logistic.js';
import { ratioCost } from '../lib/metrics/ratios.js';
import { mean } from '../lib/numeric/elementary.js';

const [zip] = process.argv.slice(2);
if (!zip) throw new Error('Name the archive of the Latin Library: make habits FLAGS=/path/to/archive.zip');
const read = pagesIn(fs.readFileSync(zip));
const sharesIn = (files: string[]): Shares =>
  sharesOf(
    countChoices(cleanText(workText(files.map((file) => read(file)!)), { normalise: 'levelled' }).text),
  );

const spread = fitSpread(
  LIBRARY_WORKS.map(({ author, form, files }) => ({ key: `${author} ${form}`, shares: sharesIn(files) })),
);
const cases = readCases(fs.readFileSync('studies/settled.tsv')).cases.map((each) => {
  const [text, ...known] = [each, ...each.known].map(({ files }) => sharesIn(files));
  const against = (some: Shares[]): number =>
    closeScore(agreement(text, usualShares(some, spread), spread).neighbour, ownAgreements(some, spread));
  return { ...each, severalWorks: [against(known)], oneWork: known.map((work) => against([work])) };
});

const close = (['severalWorks', 'oneWork'] as const).map((key) => {
  const scored = cases.map((each) => ({ ...each, scores: each[key] }));
  const costs = scored.map(({ claimed, scores, isGenuine }) => {
    const calibrator = fitClose(scored.filter((other) => other.claimed !== claimed));
    return mean(scores.map((score) => ratioCost(log10RatioOf(calibrator, [score]), isGenuine)));
  });
  const cllr = mean([true, false].map((kind) => mean(costs.filter((_, at) => cases[at].isGenuine === kind))));
  console.log(`${key}: Cllr ${cllr.toFixed(3)}, fitted without each case's author`);
  return [key, fitClose(scored)] as const;
});
const rounded = (_: string, value: unknown): unknown =>
  typeof value === 'number' ? Number(value.toPrecision(5)) : value;
fs.writeFileSync(
  'lib/methods/habits/table.json',
  `${JSON.stringify({ version: 1, ...spread, close: Object.fromEntries(close) }, rounded)}\n`,
);
