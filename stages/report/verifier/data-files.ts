import { formatLeaveOneOut, formatPosterior } from '../../../lib/metrics/medievalla-format.js';
import type { Results, Variant } from '../../../schemas/source/verifier/results.js';
import { decisionRows, disputedRows, type Value } from '../shared/exports/csv.js';

/** The results for programs, by path within the report's folder. */
export function dataFiles(results: Results): Record<string, string> {
  const files: Record<string, string> = { 'results.json': readableJson(results) };
  results.arms.forEach((variant, index) => {
    const suffix = suffixOf(variant, index);
    for (const [name, text] of medieVallaFiles(variant))
      files[`Results${suffix}/${name}`] = (files[`Results${suffix}/${name}`] ?? '') + text;
  });
  return files;
}

export const dataSheets = ({ arms: variants }: Results): Record<string, Value[][]> =>
  Object.fromEntries(
    variants.flatMap((variant, index) => [
      [`decisions${suffixOf(variant, index)}`, decisionRows(variant)],
      [`disputed${suffixOf(variant, index)}`, disputedRows(variant)],
    ]),
  );

const suffixOf = ({ protocol }: Variant, index: number): string => (index === 0 ? '' : `-${protocol}`);

/** Indented, but with each list of numbers on one line. No string can match, since JSON escapes its line ends. */
export function readableJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 1).replace(/\[\n[-+.\de,\s]+\]/g, (list) => list.replace(/\s+/g, ''))}\n`;
}

function medieVallaFiles({ validations, verdicts }: Variant): [name: string, text: string][] {
  const safe = (name: string): string => name.replace(/[^\p{L}\p{N}_.-]+/gu, '_').slice(0, 60);
  return [
    ...validations.map(({ corpus, learner, verifiers }): [string, string] => {
      const errors = verifiers.map(({ author, confusion, decisions }) => ({
        author,
        confusion,
        misclassified: decisions
          .filter(({ truth, decision }) => truth !== decision)
          .map(({ document }) => document),
      }));
      return [`resultsLOO_${safe(corpus)}_${learner}.txt`, formatLeaveOneOut(errors)];
    }),
    ...verdicts.map(({ text, author, learner, posterior, score }): [string, string] => [
      `resultsUNK_${safe(text.replace(/\.\w+$/, ''))}_${learner}.txt`,
      posterior === undefined
        ? `${text}: Score for ${author} is ${score.toFixed(4)}\n`
        : formatPosterior(text, author, posterior),
    ]),
  ];
}
