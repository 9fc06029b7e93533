// Vainio et al.'s SVM on runs of one to three parts of speech.
import { aboutFile, InputError } from '../../errors.js';
import { itemNgrams } from '../../frequencies/tokens.js';
import { decodeText } from '../../input/decode.js';
import type { TextWarning } from '../../input/warning.js';
import { passagesOf } from '../../text/passages.js';
import { wordStarts } from '../../text/words.js';
import { oneAgainstRest } from '../shared/one-against-rest.js';
import { SVM, termFeatures, type TermFeatures, termRows } from '../shared/tf-idf-svm.js';
import { readConllu } from './conllu.js';
import { NO_TREEBANK } from './no-treebank.js';
import { textTagger } from './running-text.js';
import { sketchOfText, type Tagger, trainTagger } from './tagger.js';

/** Of a text's sampled phrases. Quotations of the Bible and formulas stay below both. */
const HELD = { least: 4, share: 0.15, many: 60 };

const termsOf = (tags: string[]): string[] => itemNgrams(tags, 3);

/** Text × passage × tag. */
function tagged(texts: string[], tagger: Tagger): string[][][] {
  const tag = textTagger(tagger);
  return texts.map((text) =>
    passagesOf(wordStarts(text)).map((starts) =>
      tag(text.slice(starts[0], text.indexOf(' ', starts.at(-1)) + 1 || undefined)),
    ),
  );
}

type Features = TermFeatures & { tagger: Tagger };

export const method: ReturnType<typeof oneAgainstRest<Features>> = {
  ...oneAgainstRest<Features>({
    ...SVM,
    featurise(texts, { tagger }) {
      if (!tagger) throw new InputError(NO_TREEBANK);
      return { ...termFeatures(tagged(texts, tagger), termsOf), tagger };
    },
    rowsFor: (features, texts) => termRows(features, tagged(texts, features.tagger), termsOf),
  }),
  trainTagger: (treebanks) =>
    trainTagger(
      treebanks.map(({ name, content }) => ({
        name,
        sentences: aboutFile(name, () =>
          readConllu(typeof content === 'string' ? content : decodeText(content).text),
        ),
      })),
    ),
  warnOf(texts, { tagger }) {
    const sources = tagger!.sources.map(({ name, sketch }) => ({ name, phrases: new Set(sketch) }));
    return texts.map(sketchOfText).map((sketch) =>
      sources.flatMap(({ name, phrases }): TextWarning[] => {
        const shared = sketch.filter((hash) => phrases.has(hash)).length;
        if (shared < HELD.least || (shared < HELD.share * sketch.length && shared < HELD.many)) return [];
        const message = `is in the treebank ${name} (about ${Math.max(1, Math.round((100 * shared) / sketch.length))} % of it), so pos-svm tags it better than other texts. Leave that treebank out`;
        return [{ code: 'text-in-treebank', message }];
      }),
    );
  },
};
