// Lines that both the page and the commands make from results.
import { counted, listed } from '../../lib/general/phrases.js';
import type { Results, Verdict, Warning } from '../../schemas/source/results.js';
import type { AnyResults, DataChange } from './inputs.js';
import { strength, strengthName, strengthSpan, verdictName } from './wording.js';

export function verdictLine(verdict: Verdict): string {
  const range =
    verdict.orders.count > 0
      ? ` (${strengthSpan(verdict)} over ${counted(verdict.orders.count, 'fold seed')})`
      : '';
  return `${verdict.label}: ${verdictName(verdict.author, verdict.decision)}, ${strengthName(verdict)} ${strength(verdict)}${range}`;
}

export function cautionsOf(
  results: AnyResults & Pick<Results, 'comparison'>,
  changes: DataChange[] = [],
): string[] {
  const { study, comparison, complete, warnings } = results;
  return [
    study.synthetic &&
      'Synthetic data. The authors are invented and a program generated the texts; the results say nothing about any real writer.',
    !complete && 'Partial run. Flags chose only a part of the study, and the rest is not computed.',
    changes.length > 0 &&
      `The corpus differs from the fetched one in ${counted(changes.length, 'file')}, listed under Corpus.`,
    comparison?.changedCorpora.length &&
      `The texts of ${listed(comparison.changedCorpora)} are not those on which the published figures were checked.`,
    warnings.some(({ code }) => code === 'unconverged') &&
      'Some fits did not converge; see the warnings under Corpus.',
    warnings.some(({ code }) => code === 'text-in-corpus') &&
      'A disputed text, or a near copy of it, is in the training corpus; see the warnings under Corpus.',
  ].filter((caution) => typeof caution === 'string');
}

export const warningLine = ({ file, line, message }: Warning): string =>
  `${file}${line ? `, line ${line}` : ''}: ${message}.`;
