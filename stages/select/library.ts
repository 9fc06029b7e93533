import type { NotedText } from '../../lib/input/text-warnings.js';
import { chooseStrangers, type StrangerQuestion } from '../../lib/library/strangers.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { LIBRARY_SKETCHES, STRANGERS } from '../../schemas/source/methods/library.js';
import { TEXT_NOTES, WARNINGS } from '../../schemas/source/texts.js';

interface Params extends StrangerQuestion {
  documents: string[];
  texts: string[];
}

type Inputs = {
  sketches: typeof LIBRARY_SKETCHES;
  document: (typeof TEXT_NOTES)[];
  text: (typeof TEXT_NOTES)[];
};

export const run: Step<Params, Inputs, { main: typeof STRANGERS; warnings: typeof WARNINGS }> = (
  { documents, texts, ...question },
  io,
) => {
  const noted = (files: string[], name: 'document' | 'text'): NotedText[] =>
    io.list(name).map((input, at) => ({ file: files[at], notes: io.read(TEXT_NOTES, input) }));
  const { hashes, sizes } = io.read(LIBRARY_SKETCHES, io.inputs.sketches);
  const signed = new Int32Array(io.objects.array<Uint32Array>(hashes));
  let start = 0;
  const sketches = sizes.map((size) => signed.subarray(start, (start += size)));
  const { kept, warnings } = chooseStrangers(
    question,
    sketches,
    noted(documents, 'document'),
    noted(texts, 'text'),
  );
  // Apart, so that a further text which overlaps nothing trains nothing.
  return { main: io.write(STRANGERS, { kept }), warnings: io.write(WARNINGS, { warnings }) };
};
