import { aboutFile } from '../../lib/errors.js';
import type { CitationRule } from '../../lib/input/citations.js';
import { cleanText } from '../../lib/input/clean.js';
import type { Normalisation } from '../../lib/input/normalise.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { type Cleaned, writeCleaned } from './shared/outputs.js';

interface Params {
  /** Also the name of the one input. */
  file: string;
  normalise: Normalisation;
  citations?: CitationRule;
  /** Also write the text as the edition spells it. */
  keepsPrinted?: boolean;
  isUnmarked?: boolean;
}

export const run: Step<Params, Record<string, 'source'>, Cleaned, { shownAs: string }> = (
  { file, normalise, citations, keepsPrinted, isUnmarked },
  io,
  { shownAs },
) => {
  const bytes = io.objects.bytes(io.inputs[file]);
  const cleaned = aboutFile(shownAs, () =>
    cleanText(bytes, { normalise, citations, isUnmarked, fileName: file }),
  );
  return writeCleaned(cleaned, keepsPrinted, io);
};
