import { libraryParts } from '../../lib/attribution/corpus/thinning.js';
import { cutWindows } from '../../lib/attribution/corpus/windows.js';
import { joined } from '../../lib/numeric/joined.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { LIBRARY_SKETCHES } from '../../schemas/source/methods/library.js';
import { CLEAN_TEXT, TEXT_NOTES } from '../../schemas/source/texts.js';

type Inputs = { document: (typeof CLEAN_TEXT)[]; notes: (typeof TEXT_NOTES)[] };

export const run: Step<
  { room: number },
  Inputs,
  { main: typeof CORPUS_TEXTS; sketches: typeof LIBRARY_SKETCHES }
> = ({ room }, io) => {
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
