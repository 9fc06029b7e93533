// Lines that both the page and the commands make from results.
import { groupBy } from '../../../lib/general/groups.js';
import { counted, listed, whole } from '../../../lib/general/phrases.js';
import { Warning } from '../../../schemas/source/texts.js';
import type { Results } from '../../../schemas/source/verifier/results.js';
import type { AnyResults, DataChange } from './inputs.js';

export function cautionsOf(
  results: AnyResults & Pick<Results, 'comparison'>,
  changes: DataChange[] = [],
): string[] {
  const { study, comparison, complete, warnings } = results;
  return [
    ...foldedWarnings(warnings.filter(({ code }) => code === 'not-latin')),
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

const MOST_OF_A_KIND = 5;
const NAMED_OF_MANY = 3;

/** The disputed texts' own warnings, and then those about the corpora. */
export function byUrgency(
  warnings: Warning[],
  corpora: { name: string }[],
): [ofTexts: Warning[], ofCorpora: Warning[]] {
  const isOfCorpus = ({ file }: Warning): boolean =>
    corpora.some(({ name }) => file === name || file.startsWith(`${name}/`));
  const ofTexts = warnings
    .filter((warning) => !isOfCorpus(warning))
    .sort((a, b) => Number(b.code === 'not-latin') - Number(a.code === 'not-latin'));
  return [ofTexts, warnings.filter(isOfCorpus)];
}

/** A disputed text's warnings come first, and whole. */
export function warningLines(warnings: Warning[], corpora: { name: string }[]): string[] {
  const [ofTexts, ofCorpora] = byUrgency(warnings, corpora);
  return [...ofTexts.map(warningLine), ...foldedWarnings(ofCorpora)];
}

/** Many of one kind become one line. */
export const foldedWarnings = (warnings: Warning[]): string[] =>
  [...groupBy(warnings, ({ code }) => code).values()].flatMap((kind) => {
    if (kind.length <= MOST_OF_A_KIND) return kind.map(warningLine);
    const others = kind.slice(1, NAMED_OF_MANY).map(({ file }) => file);
    return `${warningLine(kind[0])} Likewise ${others.join(', ')} and ${whole(kind.length - NAMED_OF_MANY)} more.`;
  });
