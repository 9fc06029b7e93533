import { sum } from '../../../lib/numeric/elementary.js';
import type { Published, PublishedCorpus } from '../../../schemas/source/published.js';
import { CorpusResult } from '../../../schemas/source/texts.js';
import type { Claim, Variant } from '../../../schemas/source/verifier/results.js';
import { claimsOf, type Evidence } from './claim.js';

type Documents = CorpusResult['documents'];

/** The claims about the size of the corpora and of the feature space. */
export function datasetClaims(published: Published, variant: Variant, corpora: CorpusResult[]): Claim[] {
  const claims = published.corpora.flatMap((corpus) =>
    corpusClaims(
      corpus,
      variant,
      published.mainLearner,
      corpora.find(({ name }) => name === corpus.name),
    ),
  );
  const totals = claims.filter(({ id, status }) => id.endsWith('/features') && status !== 'not-computed');
  const totalsAgree = totals.every(({ status }) => status === 'reproduced');
  const blocks = Object.entries(published.blockColumns ?? {}).map(([block, columns]) => {
    const recomputed = variant.corpora[0].blocks.find(({ name }) => name === block)?.columns;
    const explain = (): string | undefined =>
      totalsAgree
        ? `The paper’s own totals of features are reproduced with ${recomputed} columns, so its program had that many.`
        : undefined;
    return count(`columns/${block}`, 'Section 4', `Columns for ${block.replace('_', ' ')}`, columns, {
      recomputed,
      explain,
    });
  });
  return [...claims, ...blocks];
}

const count = claimsOf('dataset', 'count');
const wordClaim = claimsOf('word-counts', 'count');

function corpusClaims(
  published: PublishedCorpus,
  variant: Variant,
  mainLearner: string,
  corpus?: CorpusResult,
): Claim[] {
  const { name, table } = published;
  const features = variant.corpora.find((each) => each.name === name);
  const validation = variant.validations.find(
    (each) => each.corpus === name && each.learner === mainLearner && each.complete,
  );
  const figures = [
    ['documents', 'Section 3', corpus?.documents.length],
    ['rows', 'Section 4', features?.rows],
    ['features', 'Section 4', features?.features],
    ['verifiers', 'Section 4', corpus?.verifiers.length],
    [
      'decisions',
      'Section 4',
      validation && sum(validation.verifiers.map(({ decisions }) => decisions.length)),
    ],
  ] as const;
  const works = published.works.flatMap(({ files, name: author, title, documents, words }) => {
    const own = corpus?.documents.filter((document) => document.name.startsWith(files));
    const label = `${author}, ${title}`;
    const ofWords = wordClaim(
      `${name}/${files}/words`,
      table,
      `${label}: words`,
      words,
      wordCount(own, words, 1),
    );
    // A table with one document a row prints no count of them.
    if (published.works.length === published.documents) return ofWords;
    return [
      count(`${name}/${files}/documents`, table, `${label}: documents`, documents, {
        recomputed: own?.length,
      }),
      ofWords,
    ];
  });
  const average = wordCount(corpus?.documents, published.averageWords, corpus?.documents.length ?? 1);
  return [
    ...figures.map(([key, where, recomputed]) =>
      count(`${name}/${key}`, where, `${name}: ${key}`, published[key], { recomputed }),
    ),
    wordClaim(`${name}/averageWords`, 'Section 3', `${name}: average words`, published.averageWords, average),
    ...works,
  ];
}

/** The paper does not say how it counts. All that can be shown is whether two plain rules give counts on both sides of its own. */
function wordCount(documents: Documents | undefined, published: number, divisor: number): Evidence {
  if (!documents) return {};
  const [spaced, kept] = (['words', 'wordsKept'] as const).map((rule) =>
    Math.round(sum(documents.map((document) => document[rule])) / divisor),
  );
  const isBetween = published >= Math.min(spaced, kept) && published <= Math.max(spaced, kept);
  const cause = `Counting rule: the text has ${spaced} words by white space and ${kept} without citations and punctuation, and the paper’s count lies within these.`;
  return { recomputed: spaced, explain: () => (isBetween ? cause : undefined) };
}
