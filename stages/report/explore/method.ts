import { hasNgrams, termName } from '../../../lib/frequencies/counting.js';
import { counted, whole } from '../../../lib/general/phrases.js';
import type { ExplorationResults } from '../../../schemas/source/explore/results.js';
import type { StatedSettings } from '../../../schemas/source/settings.js';
import { countingSentences } from '../shared/counting-sentences.js';

/** What a column of the table is: a word, or some n-gram. */
export const termOf = ({ settings }: ExplorationResults): string => termName(settings as StatedSettings);

export function explorationMethod({ settings, words, zeta, rolling }: ExplorationResults): string[] {
  const { distance, linkage, pca, sample, treeWords, window, windowStep } = settings;
  const stated = settings as StatedSettings;
  const term = termName(stated);
  return [
    sample && `The texts were cut into consecutive samples of ${counted(sample, 'word')}.`,
    ...countingSentences(stated, sample ? 'samples' : 'texts'),
    `The relative frequencies of the commonest ${counted(words.length, stated.functionWords && !hasNgrams(stated) ? 'function word' : term)} were compared by the ${distance} distance${distance === 'burrows' ? ' (Burrows 2002)' : ''}, clustered by Ward’s method (Ward 1963) as ${linkage}, and reduced by a principal component analysis of their ${pca} matrix.`,
    'These steps follow stylo (Eder et al. 2016).',
    `The consensus tree keeps the groups found in over half of ${counted(treeWords.length, 'tree')}, of ${whole(treeWords[0])} to ${counted(treeWords.at(-1)!, term)}.`,
    rolling.length > 0 &&
      `Along a disputed text, the nearest known ${sample ? 'sample' : 'text'} was found for windows of ${counted(window!, 'word')}, ${whole(windowStep!)} apart.`,
    zeta &&
      `${zeta.authors.join(' and ')} were contrasted by Zeta (Burrows 2007), in slices of ${counted(zeta.sliceWords, 'word')}.`,
  ].filter((sentence) => typeof sentence === 'string');
}
