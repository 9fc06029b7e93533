import { hasNgrams, termName } from '../../../lib/frequencies/counting.js';
import type { StatedSettings } from '../../../schemas/source/settings.js';

/** For a paragraph of method: how the terms were chosen. `units` are what culling counts. */
export function countingSentences(settings: StatedSettings, units: string): string[] {
  const { wordList, stopList, functionWords, culling, charNgrams } = settings;
  const isOfNgrams = hasNgrams(settings);
  const terms = `${termName(settings)}s`;
  return [
    wordList && `Only the words listed in ${wordList} were ${isOfNgrams ? 'kept' : 'counted'}.`,
    functionWords && isOfNgrams && 'Only function words were kept.',
    stopList && `The words listed in ${stopList} were left out.`,
    isOfNgrams &&
      `In place of single words, ${terms} ${wordList || stopList || functionWords ? 'of the remaining text ' : ''}were counted, without punctuation and across ${charNgrams ? 'word' : 'sentence'} boundaries.`,
    culling && `Any ${terms} found in under ${culling} % of the ${units} were culled.`,
  ].filter((sentence) => typeof sentence === 'string');
}
