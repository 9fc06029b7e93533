import { libraryParts } from '../../lib/attribution/corpus/thinning.js';
import { cutWindows } from '../../lib/attribution/corpus/windows.js';
import { joined } from '../../lib/numeric/joined.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { LIBRARY_SKETCHES } from '../../schemas/source/methods/library.js';
import { CLEAN_TEXT, TEXT_NOTES } from '../../schemas/source/texts.js';

/** Its inputs are the text and the `notes` of each `document`. */
export const run: Step<{ room: number }> = ({ room }, io) => {
  const texts = io.list('document').map((input) => io.read(CLEAN_TEXT, input).text);
  const sketches = io.list('notes').map((input) => io.read(TEXT_NOTES, input).sketch);
  return {
    main: io.write(CORPUS_TEXTS, cutWindows(libraryParts(texts, room))),
    sketches: io.write(LIBRARY_SKETCHES, {
      hashes: io.writeArray(joined(sketches, Uint32Array).values),
      sizes: sketches.map(({ length }) => length),
    }),
  };
};
