import { cleanText } from '../../lib/input/clean.js';
import { sketchOf } from '../../lib/input/copies.js';
import type { Normalisation } from '../../lib/input/normalise.js';
import { plainWords } from '../../lib/text/words.js';
import { aboutFile } from '../../pipeline/errors.js';
import { sha256 } from '../../pipeline/files/hash.js';
import type { Stage } from '../../pipeline/worker/task-io.js';
import { CLEAN_TEXT, TEXT_NOTES } from '../../schemas/source/texts.js';

export interface CleanParams {
  /** Also the name of the one input. */
  file: string;
  normalise: Normalisation;
}

export interface CleanContext {
  shownAs: string;
}

export const run: Stage<CleanParams, CleanContext> = ({ file, normalise }, io, { shownAs }) => {
  const bytes = io.objects.bytes(io.input(file));
  const { text, words, warnings } = aboutFile(shownAs, () =>
    cleanText(bytes, { normalise, isXml: /\.(?:xml|tei)$/i.test(file) }),
  );
  const kept = plainWords(text);
  return {
    text: io.write(CLEAN_TEXT, { text }),
    notes: io.write(TEXT_NOTES, {
      words,
      wordsKept: kept.length,
      textSha256: sha256(text),
      sketch: sketchOf(kept),
      warnings,
    }),
  };
};
