// What a benchmark does not show.
import type { Benchmark } from '../../../lib/attribution/findings/findings.js';
import { listed } from '../../../lib/general/phrases.js';
import { decimal } from '../shared/wording.js';
import { ratioText } from './sentences.js';

const PAIRS_SHOWN = 10;

export function chanceSentences({ chance, oneHand }: Benchmark): string[] {
  const pairs = (oneHand ?? []).map(
    ({ authors, closeLog10Lr }) => `${listed(authors)} (${ratioText(closeLog10Lr)})`,
  );
  const more = pairs.length > PAIRS_SHOWN ? `; and ${pairs.length - PAIRS_SHOWN} more` : '';
  return [
    `By chance, a blind guess reaches a macro-F1 of ${decimal(chance.macroF1)}, and an attribution accuracy of ${decimal(chance.attributionAccuracy)}.`,
    'Telling groups of texts apart does not show different hands: the subject or the date will do as well.',
    ...(oneHand
      ? [
          pairs.length > 0
            ? `The close ratio speaks for one hand in these pairs of names: ${pairs.slice(0, PAIRS_SHOWN).join('; ')}${more}.`
            : 'For no pair of names does the close ratio speak for one hand.',
        ]
      : []),
  ];
}
