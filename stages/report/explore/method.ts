import { counted, whole } from '../../../lib/general/phrases.js';
import type { ExplorationResults } from '../../../schemas/source/explore/results.js';
import type { StatedSettings } from '../../../schemas/source/settings.js';

export function explorationMethod({ settings, words, zeta }: ExplorationResults): string[] {
  const { distance, linkage, pca, sample, treeWords } = settings;
  const { functionWords } = settings as StatedSettings;
  return [
    ...(sample ? [`The texts were cut into consecutive samples of ${counted(sample, 'word')}.`] : []),
    `The relative frequencies of the commonest ${counted(words.length, functionWords ? 'function word' : 'word')} were compared by the ${distance} distance, clustered by Ward’s method (${linkage}), and reduced by a principal component analysis of their ${pca} matrix.`,
    `The consensus tree keeps the groups found in over half of ${counted(treeWords.length, 'tree')}, of ${whole(treeWords[0])} to ${counted(treeWords.at(-1)!, 'word')}.`,
    ...(zeta
      ? [
          `${zeta.authors.join(' and ')} were contrasted by Zeta, in slices of ${counted(zeta.sliceWords, 'word')}.`,
        ]
      : []),
  ];
}
