// An exploration names its texts without their extensions, so they cannot be told from other words in prose.
import type { ExplorationResults } from '../../../schemas/source/explore/results.js';
import type { Cell } from '../shared/document.js';
import { distinctLabels, type LabelledText } from '../shared/text-labels.js';

const SAMPLE_NUMBER = / \d+$/;

type Labelled<Item> = Item & { label: string };

export type LabelledResults = Omit<ExplorationResults, 'rows' | 'cursus' | 'rolling'> & {
  [Key in 'rows' | 'cursus' | 'rolling']: Labelled<ExplorationResults[Key][number]>[];
};

/** Gives each text what a reader is shown for it. A sample's number stays at the end. */
export function withLabels(results: ExplorationResults, disputed: LabelledText[] = []): LabelledResults {
  const stemOf = (name: string): string => (results.settings.sample ? name.replace(SAMPLE_NUMBER, '') : name);
  const texts = [
    ...results.rows.map(({ name, label }) => ({ name: stemOf(name), label: label && stemOf(label) })),
    ...[...results.corpora[0].documents, ...disputed]
      .map(({ name, label }) => ({ name: name.replace(/\.\w+$/, ''), label }))
      .filter(({ name }) => results.tooShort.includes(name)),
  ];
  const labels = distinctLabels(texts);
  // The disputed texts come last, so theirs is the label of a name that is shared.
  const labelOf = (name: string): string => labels[texts.findLastIndex((text) => text.name === name)] ?? name;
  return {
    ...results,
    rows: results.rows.map((row, at) => ({
      ...row,
      label: labels[at] + row.name.slice(texts[at].name.length),
    })),
    cursus: results.cursus.map((own) => ({ ...own, label: own.isDisputed ? labelOf(own.name) : own.name })),
    rolling: results.rolling.map((own) => ({ ...own, label: labelOf(own.name) })),
    tooShort: results.tooShort.map(labelOf),
  };
}

export const textCell = ({ name, label }: Required<LabelledText>): Exclude<Cell, string> => ({
  text: label,
  id: name,
});
