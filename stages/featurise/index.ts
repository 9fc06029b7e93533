import { assertFewPassages } from '../../lib/attribution/authorship.js';
import { aboutFile } from '../../lib/errors.js';
import { countCorpus, countText, type FeatureRules } from '../../lib/features/count.js';
import { inverseFrequency, rowFrequencies } from '../../lib/features/weighting.js';
import { sum } from '../../lib/numeric/elementary.js';
import { passageCount } from '../../lib/text/passages.js';
import type { SegmentedText } from '../../lib/text/segments.js';
import type { CorpusDocument } from '../../lib/verifier/corpus.js';
import type { Stage, TaskIo } from '../../pipeline/worker/task-io.js';
import { SEGMENTS } from '../../schemas/source/texts.js';
import { FEATURES, TEXT_FEATURES } from '../../schemas/source/verifier/features.js';
import { loadMethod, loadTexts, type MethodParams, readingOptions, writeData } from '../shared/method.js';
import { type TaggerParams, trainTagger } from './tagger.js';

export interface FeaturiseParams {
  rules: FeatureRules;
  /** For a corpus; each names an input. Without them, the one input is a disputed `text`. */
  documents?: { name: string; author: string }[];
  hidesHeldOut?: boolean;
}

export interface FeaturiseContext {
  /** The corpus, for an error. */
  shownAs: string;
}

export const run: Stage<FeaturiseParams | MethodParams | TaggerParams, FeaturiseContext> = async (
  params,
  io,
  context,
) => {
  if ('treebanks' in params) return { main: await trainTagger(params, io) };
  if ('method' in params) return { main: await featuriseForMethod(params, io, context) };
  const { rules, documents, hidesHeldOut } = params;
  return { main: documents ? featuriseCorpus(documents, rules, hidesHeldOut, io) : featuriseText(rules, io) };
};

async function featuriseForMethod(
  { method, options }: MethodParams,
  io: TaskIo,
  { shownAs }: FeaturiseContext,
): Promise<string> {
  const { featurise } = await loadMethod(method, io);
  const { texts, words } = loadTexts(io.objects, io.input('texts'));
  const features = aboutFile(shownAs, () => {
    assertFewPassages(sum(words.map(passageCount)), method);
    return featurise(texts, readingOptions(options, io));
  });
  return writeData(io, method, 'features', features);
}

function featuriseCorpus(
  listed: { name: string; author: string }[],
  rules: FeatureRules,
  hidesHeldOut: boolean | undefined,
  io: TaskIo,
): string {
  const documents: CorpusDocument[] = [];
  function* texts(): Generator<SegmentedText> {
    for (const { name, author } of listed) {
      const text = io.read(SEGMENTS, name);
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
  return io.write(FEATURES, { protocol: rules.protocol, hidesHeldOut, documents, blocks });
}

function featuriseText(rules: FeatureRules, io: TaskIo): string {
  const text = io.read(SEGMENTS, 'text');
  const { sentenceWords, segmentEnds } = text;
  const segmentWords = segmentEnds.map((end, index) =>
    sum(sentenceWords.slice(segmentEnds[index - 1] ?? 0, end)),
  );
  const blocks = countText(text, rules).map((block) => ({
    ...block,
    rowStart: [...block.rowStart],
    columns: [...block.columns],
    counts: [...block.counts],
  }));
  return io.write(TEXT_FEATURES, { rowWords: [sum(sentenceWords), ...segmentWords], blocks });
}
