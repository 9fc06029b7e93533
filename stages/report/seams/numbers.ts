import type { SeamResults } from '../../../schemas/source/seams/results.js';
import { ratioText } from '../methods/sentences.js';
import { count, NumberList, shown } from '../shared/numbers.js';

export function seamNumbers(results: SeamResults): NumberList {
  const list = new NumberList(results);
  for (const { text, words, untested, seams } of results.texts) {
    const behind = [{ text }];
    list.add(
      { id: [text], label: text, behind },
      { words: count(words), seams: untested ? undefined : { ...count(seams.length), rank: 'verdict' } },
    );
    seams.forEach(({ word, line, score, closeLog10Lr }, at) =>
      list.add(
        { id: [text, at + 1], label: `${text}, seam ${at + 1}`, behind },
        {
          'seam-word': { ...count(word), name: 'words before', rank: 'headline' },
          'seam-line': { ...count(line), name: 'line' },
          'seam-score': shown(score, (value) => value.toFixed(1), 'change of manner'),
          'seam-close-ratio': { ...shown(closeLog10Lr, ratioText, 'close ratio'), rank: 'headline' },
        },
      ),
    );
  }
  return list;
}
