// From a measure to the close ratio. There is a calibrator for each form and length; with one known work, for its length too.
import { type Calibrator, log10RatioOf } from '../../metrics/logistic.js';
import { asinh, sum } from '../../numeric/elementary.js';
import { LENGTHS, lengthsAround } from './lengths.js';
import type { Measure } from './measure.js';
import type { Form } from './reference.js';

/** From here on, more standing counts for less: any two texts of a kind that the reference lacks have much. */
const KNEE = 4;

/** No genuine work among the settled cases was so remote, at any length. Past it, nothing speaks for the author. */
const TOO_REMOTE = 3.5;

export type Calibrators = (name: string) => Calibrator;

/** Without `known` it is for several works. A text and one work are measured alike, so their order plays no part. */
export const calibratorName = (form: Form, length: number, known?: number): string =>
  known === undefined
    ? `${form} ${LENGTHS[length]}`
    : `${form} ${LENGTHS[Math.min(length, known)]} ${LENGTHS[Math.max(length, known)]}`;

/** The reference has too few poets with two works to show what moves together in verse. */
export const featuresOf = ({ standing, cohesion, agreement }: Measure, form: Form): number[] =>
  form === 'verse' ? [agreement] : [agreement, KNEE * asinh(standing / KNEE), -cohesion];

export function log10LrOf(measured: Measure, calibrators: Calibrators): number {
  const { form, words, knownWords, works, remoteness } = measured;
  const knownLengths = works > 1 ? [{ length: undefined, weight: 1 }] : lengthsAround(knownWords);
  const parts = lengthsAround(words).flatMap(({ length, weight }) =>
    knownLengths.map((known) => {
      const calibrator = calibrators(calibratorName(form, length, known.length));
      return weight * known.weight * log10RatioOf(calibrator, featuresOf(measured, form));
    }),
  );
  return Math.min(remoteness > TOO_REMOTE ? 0 : Infinity, Math.round(1e6 * sum(parts)) / 1e6);
}
