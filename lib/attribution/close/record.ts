// The close ratio's record on the settled cases. Each is judged by a fit without any case of its claimed author.
import type { Calibrator } from '../../metrics/logistic.js';
import { log10LrOf } from './calibrators.js';
import { examplesOf, fitOn, type MeasuredCase } from './fitting.js';
import { WHOLE } from './lengths.js';
import type { Measure } from './measure.js';

export interface CloseOutcome extends Omit<MeasuredCase, 'againstAll' | 'againstOne'> {
  words: number;
  /** The close ratios by the text's length, from all the known works, and from the first alone. */
  fromAll: number[];
  fromOne: number[];
}

export type HeldOutRatio = (measured: Measure, claimed: string) => number;

export function heldOutRatio(cases: MeasuredCase[]): HeldOutRatio {
  const examples = examplesOf(cases);
  const fitted = new Map<string, Calibrator>();
  return (measured, claimed) =>
    log10LrOf(measured, (name) => {
      const key = `${name} ${claimed}`;
      if (!fitted.has(key))
        fitted.set(key, fitOn(examples.get(name)!.filter(({ of }) => of.claimed !== claimed)));
      return fitted.get(key)!;
    });
}

export const closeOutcomes = (cases: MeasuredCase[], ratioOf: HeldOutRatio): CloseOutcome[] =>
  cases.map(({ againstAll, againstOne, ...about }) => ({
    ...about,
    words: againstAll[WHOLE].words,
    fromAll: againstAll.map((measured) => ratioOf(measured, about.claimed)),
    fromOne: againstOne[0][WHOLE].map((measured) => ratioOf(measured, about.claimed)),
  }));
