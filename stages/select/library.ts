import { chooseStrangers, type StrangerQuestion } from '../../lib/library/strangers.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { LEFT_OUT_WORKS, LIBRARY_PHRASES, STRANGERS } from '../../schemas/source/methods/library.js';
import { TEXT_NOTES } from '../../schemas/source/texts.js';

interface Params extends StrangerQuestion {
  documents: { file: string }[];
  texts: { file: string }[];
}

/** Its inputs are the library's `sketches`, and the notes on each `document` and `text`. */
export const run: Step<Params> = ({ documents, texts, ...question }, io) => {
  const sketched = <Text>(some: Text[], name: string): (Text & { sketch: number[] })[] =>
    io.list(name).map((input, at) => ({ ...some[at], sketch: io.read(TEXT_NOTES, input).sketch }));
  const { hashes, sizes } = io.read(LIBRARY_PHRASES, 'sketches');
  const signed = new Int32Array(io.objects.array<Uint32Array>(hashes));
  let start = 0;
  const sketches = sizes.map((size) => signed.subarray(start, (start += size)));
  const { kept, warnings } = chooseStrangers(
    question,
    sketches,
    sketched(documents, 'document'),
    sketched(texts, 'text'),
  );
  // Apart, so that a further text which overlaps nothing trains nothing.
  return { main: io.write(STRANGERS, { kept }), warnings: io.write(LEFT_OUT_WORKS, { warnings }) };
};
