// Fits the close ratio on the settled cases, from their counts alone.
import { groupBy } from '../../general/groups.js';
import { type Calibrator, fitCalibrator } from '../../metrics/logistic.js';
import { calibratorName, featuresOf } from './calibrators.js';
import { asWorks, type Counted, readCounted } from './counted.js';
import shipped from './data/cases.json';
import { formOf } from './form.js';
import { WHOLE } from './lengths.js';
import { type Measure, measure, profileOf } from './measure.js';
import { type Form, FORMS, leftOutFor, type MarkedText } from './reference.js';
import { spaceWithout } from './space.js';

export interface MeasuredCase {
  name: string;
  claimed: string;
  isGenuine: boolean;
  kind: string;
  /** As the list of cases has it. */
  form: string;
  /** By the text's length, against all the known works. */
  againstAll: Measure[];
  /** Known work × its length × the text's length. */
  againstOne: Measure[][][];
}

const FILES = shipped.files as Record<string, { byLength: string[]; marks: number[] }>;

const cutsOf = (file: string): Counted[] => FILES[file].byLength.map(readCounted);

const wholeOf = (file: string): MarkedText => ({ ...cutsOf(file)[WHOLE], marks: FILES[file].marks });

export const measureCases = (): MeasuredCase[] =>
  shipped.cases.map(({ text, known, without, ...about }) => {
    const works = known.map(wholeOf);
    const leftOut = leftOutFor([about.claimed, ...without], works, [wholeOf(text)]);
    const space = spaceWithout(formOf([wholeOf(text), ...works]), leftOut);
    const cuts = cutsOf(text).map((cut) => profileOf(space, [cut]));
    const against = (some: Counted[]): Measure[] => {
      const author = profileOf(space, some);
      return cuts.map((cut) => measure(space, cut, author));
    };
    return {
      ...about,
      againstAll: against(asWorks(works)),
      againstOne: known.map((file) => cutsOf(file).map((cut) => against([cut]))),
    };
  });

export interface Example {
  of: MeasuredCase;
  form: Form;
  measured: Measure;
}

/** What each calibrator is fitted on. The verse cases are too few, and the agreement means the same in prose, so verse takes all. */
export function examplesOf(cases: MeasuredCase[]): Map<string, Example[]> {
  const examples = cases.flatMap((of) =>
    FORMS.filter((form) => form === 'verse' || of.againstAll[0].form === form).flatMap((form) => {
      const named = (measures: Measure[], known?: number): (Example & { name: string })[] =>
        measures.map((measured, length) => ({
          name: calibratorName(form, length, known),
          of,
          form,
          measured,
        }));
      return [
        ...(of.againstAll[0].works > 1 ? named(of.againstAll) : []),
        ...of.againstOne.flatMap((cuts) => cuts.flatMap(named)),
      ];
    }),
  );
  return groupBy(examples, ({ name }) => name);
}

/** A case's examples share its weight, and the bounds count cases. */
export function fitOn(examples: Example[]): Calibrator {
  const byCase = groupBy(examples, ({ of }) => of);
  const genuine = [...byCase.keys()].filter(({ isGenuine }) => isGenuine).length;
  const rows = examples.map(({ measured, form }) => featuresOf(measured, form));
  return fitCalibrator(
    {
      features: rows[0].map((_, feature) => Float64Array.from(rows, (row) => row[feature])),
      truth: Uint8Array.from(examples, ({ of }) => Number(of.isGenuine)),
      weights: Float64Array.from(examples, ({ of }) => 1 / byCase.get(of)!.length),
    },
    [genuine, byCase.size - genuine],
  );
}
