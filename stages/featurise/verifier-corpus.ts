import { countCorpus, type FeatureRules } from '../../lib/features/count.js';
import { inverseFrequency, rowFrequencies } from '../../lib/features/weighting.js';
import type { SegmentedText } from '../../lib/text/segments.js';
import type { CorpusDocument } from '../../lib/verifier/corpus.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { SEGMENTS } from '../../schemas/source/texts.js';
import { FEATURES } from '../../schemas/source/verifier/features.js';

interface Params {
  rules: FeatureRules;
  /** Each names an input. */
  documents: { name: string; author: string }[];
  hidesHeldOut?: boolean;
}

export const run: Step<Params, Record<string, typeof SEGMENTS>, { main: typeof FEATURES }> = (
  { rules, documents: listed, hidesHeldOut },
  io,
) => {
  const documents: CorpusDocument[] = [];
  function* texts(): Generator<SegmentedText> {
    for (const { name, author } of listed) {
      const text = io.read(SEGMENTS, io.inputs[name]);
      documents.push({ name, author, rows: 1 + text.segmentEnds.length });
      yield text;
    }
  }
  const blocks = countCorpus(texts(), rules).map((block) => {
    const { name, isNgram, minRows, width, rowStart } = block;
    // As-described has no idf of the whole corpus: each cycle takes its own from its training rows.
    const hasIdf = isNgram && rules.protocol === 'as-run' && !hidesHeldOut;
    const idf =
      hasIdf &&
      new Float64Array(rowFrequencies(block)).map((rows) =>
        inverseFrequency('as-run', rowStart.length - 1, rows),
      );
    return {
      name,
      isNgram,
      minRows,
      width,
      terms: io.writeFile('json', JSON.stringify(block.terms)),
      rowStart: io.writeArray(rowStart),
      columns: io.writeArray(block.columns),
      counts: io.writeArray(block.counts),
      idf: idf ? io.writeArray(idf) : undefined,
    };
  });
  return { main: io.write(FEATURES, { protocol: rules.protocol, hidesHeldOut, documents, blocks }) };
};
