// Results name a text by its file. A reader is shown its author and title, where the corpus or the text gives them.
import { groupBy } from '../../../lib/general/groups.js';

export interface LabelledText {
  name: string;
  label?: string;
}

/** What each text is called. Those of one author and title are told apart by their files. */
export function distinctLabels(texts: LabelledText[]): string[] {
  const namesakes = groupBy(texts, ({ name, label }) => label ?? name);
  const lastPart = ({ name }: LabelledText): string => name.split('/').at(-1)!;
  return texts.map((text) => {
    if (text.label === undefined) return text.name;
    const others = namesakes.get(text.label)!.filter(({ name }) => name !== text.name);
    if (others.length === 0) return text.label;
    return `${text.label} (${others.map(lastPart).includes(lastPart(text)) ? text.name : lastPart(text)})`;
  });
}

/** By file name. A name that stands for two texts keeps no label, since it would be wrong for one. */
export function labelsByFile(texts: LabelledText[]): Map<string, string> {
  const files = [...groupBy(texts, ({ name }) => name).values()].map((same): LabelledText => {
    // A disputed text that lies in the corpus is shown without the author whom it has there.
    const shared = same.find((one) =>
      same.every(({ label }) => label === one.label || label?.endsWith(`: ${one.label}`)),
    );
    return shared ?? { name: same[0].name };
  });
  const labels = distinctLabels(files);
  return new Map(files.flatMap(({ name }, at) => (labels[at] === name ? [] : [[name, labels[at]]])));
}
