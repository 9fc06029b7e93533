// Along each disputed text, the author of the known text nearest to each window.
import { aboutFile, InputError } from '../errors.js';
import type { DistanceName } from '../frequencies/choices.js';
import { distancesOf } from '../frequencies/distances.js';
import { setting } from '../general/settings.js';
import type { FileWarning } from '../input/text-warnings.js';
import { matrixOf } from '../numeric/matrix.js';
import {
  areChosen,
  assertFewWindows,
  noWindowsWarning,
  type Windowing,
  windowStarts,
} from '../text/sliding-windows.js';

const USUAL_WINDOW = 5000;
const STEPS_IN_A_WINDOW = 10;

export interface Rolling {
  name: string;
  windows: { firstWord: number; author: string }[];
}

interface Table {
  known: { shares: Float64Array; author: string }[];
  distance: DistanceName;
  sharesOf(words: string[]): Float64Array;
}

/** Most texts are too short for the usual windows, so that is remarked on only where a user chose some. */
export function roll(
  disputed: { name: string; words: string[] }[],
  table: Table,
  given: Windowing,
): { rolling: Rolling[]; windowing: Required<Windowing>; warnings: FileWarning[] } {
  const { window = USUAL_WINDOW, windowStep = Math.round(window / STEPS_IN_A_WINDOW) } = given;
  const windowing = { window, windowStep };
  const texts = table.known.length > 0 ? disputed : [];
  if (areChosen(given) && texts.length === 0)
    throw new InputError(
      `windows need a disputed text to run along, and known ones to compare them with. Add what is lacking, or leave out ${setting('window')} and ${setting('windowStep')}.`,
    );
  const rolling: Rolling[] = [];
  const warnings: FileWarning[] = [];
  for (const { name, words } of texts) {
    if (areChosen(given)) aboutFile(name, () => assertFewWindows(words.length, windowing));
    const starts = windowStarts(words.length, windowing);
    if (starts.length > 0) {
      const authorOf = nearestAuthor(table);
      const windows = starts.map((start) => ({
        firstWord: start + 1,
        author: authorOf(words.slice(start, start + window)),
      }));
      rolling.push({ name, windows });
    } else if (areChosen(given)) warnings.push(noWindowsWarning(name, words.length));
  }
  return { rolling, windowing, warnings };
}

function nearestAuthor({ known, distance, sharesOf }: Table): (words: string[]) => string {
  // The first row is the window's, so that z covers it too.
  const rows = matrixOf([known[0].shares, ...known.map(({ shares }) => shares)]);
  return (words) => {
    rows.values.set(sharesOf(words));
    const distances = [...distancesOf(rows, distance, 1).values.subarray(1)];
    return known[distances.indexOf(Math.min(...distances))].author;
  };
}
