import { groupBy } from '../../general/groups.js';
import type { KnownWindow } from '../../methods/method.js';
import { type Calibrator, log10RatioOf } from '../../metrics/logistic.js';
import { range } from '../../numeric/elementary.js';
import { countWords } from '../../text/words.js';
import type { Authorship } from '../corpus/authorship.js';
import type { KnownEvidence } from '../evidence/known-evidence.js';
import { featuresAmong } from './features.js';

const NEAREST = 5;

export interface Control {
  name: string;
  words: number;
  score: number;
  log10Lr: number | null;
}

/** For each candidate, the library's works that score highest, each with its highest window. `z` goes by window and author. */
export function nearestStrangers(
  windows: KnownWindow[],
  z: number[][],
  { library, candidates }: Authorship,
  { calibrator, features, known }: { calibrator: Calibrator; features: string[]; known?: KnownEvidence },
): Control[][] | undefined {
  if (!library) return undefined;
  const strangers = range(windows.length).filter(
    (window) => windows[window].document >= library.ownDocuments,
  );
  return candidates.map((author) => {
    const byWork = groupBy(
      strangers.toSorted((a, b) => z[b][author] - z[a][author]),
      (window) => windows[window].document,
    );
    return [...byWork].slice(0, NEAREST).map(([document, [window]]) => {
      const { text } = windows[window];
      const log10Lr = log10RatioOf(
        calibrator,
        featuresAmong(features, z[window], known?.(text, document))(author),
      );
      return {
        name: library.works[document - library.ownDocuments],
        words: countWords(text),
        score: z[window][author],
        log10Lr,
      };
    });
  });
}
