// Fits the close ratio's calibrators, and the record that answers quote, from the counts that count-reference.ts wrote.
import { examplesOf, fitOn, measureCases } from '../lib/attribution/close/fitting.js';
import { closeOutcomes, heldOutRatio } from '../lib/attribution/close/record.js';
import { talliesByLength } from '../lib/attribution/close/tallies.js';
import { writeCloseData } from './close-data.js';

const cases = measureCases();
const calibrators = [...examplesOf(cases)].map(([name, examples]) => [name, fitOn(examples)] as const);
writeCloseData('calibrators', { calibrators: Object.fromEntries(calibrators) });
const outcomes = closeOutcomes(cases, heldOutRatio(cases));
writeCloseData('record', {
  fromAll: talliesByLength(outcomes, 'fromAll'),
  fromOne: talliesByLength(outcomes, 'fromOne'),
});
