import { InputError } from '../../lib/errors.js';
import { asFlags } from '../../lib/general/flags.js';
import { authorSpellings } from '../../lib/input/spelling.js';
import { parseLeaveOneOut } from '../../lib/metrics/medievalla-format.js';
import { sum } from '../../lib/numeric/elementary.js';
import type { Step, TaskIo } from '../../pipeline/worker/task-io.js';
import { SPELLINGS } from '../../schemas/source/texts.js';
import { FEATURES, SELECTION } from '../../schemas/source/verifier/features.js';
import { RESULTS, type Variant } from '../../schemas/source/verifier/results.js';
import { describeCorpus, notedDocuments, notesReader } from './shared/corpora.js';
import { type CommonParams, type Evaluated, writeSources } from './shared/sources.js';
import { compareWithPaper } from './verifier/comparison.js';
import { evaluateConditions } from './verifier/conditions.js';
import type { EvaluateParams, ValidationPlan, VariantPlan } from './verifier/plan.js';
import { type AuthorsErred, evaluateValidation } from './verifier/validation.js';
import { evaluateVerdicts } from './verifier/verdicts.js';
import { collectWarnings } from './verifier/warnings.js';

export const run: Step<
  EvaluateParams & CommonParams,
  Record<string, unknown>,
  Evaluated<typeof RESULTS> & { spellings: typeof SPELLINGS }
> = (params, io) => {
  const { study, complete, settings, published } = params;
  const notesOf = notesReader(io);
  const corpora = params.corpora.map((corpus) => describeCorpus(corpus, notesOf));
  const variants = params.variants.map((variant, index) => evaluateVariant(variant, params, index === 0, io));
  const comparison = published && compareWithPaper(published, variants[0], corpora);
  const varied = (params.conditions?.variants ?? []).map((variant) => ({
    ...evaluateVariant(variant, params, false, io),
    condition: variant.condition,
  }));
  const spellings = params.corpora.map((corpus) => ({
    name: corpus.name,
    authors: authorSpellings(notedDocuments(corpus, notesOf)),
  }));
  return {
    main: io.write(RESULTS, {
      study,
      complete,
      settings,
      corpora,
      arms: variants,
      conditions:
        params.conditions &&
        evaluateConditions(
          params.conditions,
          [{ ...variants[0], condition: variants[0].protocol }, ...varied],
          params.corpora,
          io,
        ),
      comparison,
      // Only the command line runs a verifier, and the paper's results must stay the same to the byte.
      warnings: collectWarnings(params, [...variants, ...varied], notesOf).map((warning) => ({
        ...warning,
        message: asFlags(warning.message),
      })),
    }),
    spellings: io.write(SPELLINGS, { corpora: spellings }),
    sources: writeSources(params, io),
  };
};

function evaluateVariant(variant: VariantPlan, params: EvaluateParams, isMain: boolean, io: TaskIo): Variant {
  const orders = isMain ? params.study.validationOrders : 0;
  return {
    protocol: variant.protocol,
    corpora: variant.corpora.map(({ name, features, selection }) => {
      const { documents, blocks } = io.readAt(FEATURES, features);
      return {
        name,
        rows: sum(documents.map(({ rows }) => rows)),
        features: io.readAt(SELECTION, selection).kept,
        blocks: blocks.map((block) => ({ name: block.name, columns: block.width })),
      };
    }),
    validations: variant.validations.map((plan) => {
      const corpus = params.corpora.find(({ name }) => name === plan.corpus)!;
      return evaluateValidation(
        plan,
        corpus,
        orders,
        io,
        isMain ? readAuthorsErrors(plan, params, io) : undefined,
      );
    }),
    verdicts: evaluateVerdicts(variant.disputed, io),
  };
}

function readAuthorsErrors(
  { corpus, learner }: ValidationPlan,
  params: EvaluateParams,
  io: TaskIo,
): AuthorsErred | undefined {
  const file = params.authorsDecisions.find(
    (entry) => entry.corpus === corpus && entry.learner === learner,
  )?.file;
  if (!file) return undefined;
  const text = io.objects.bytes(io.follow(file)).toString();
  const names = params.published?.corpora.find(({ name }) => name === corpus)?.documentNames;
  const known = names && new Set(names);
  try {
    const errors = new Map(
      parseLeaveOneOut(text).map(({ author, misclassified }) => [author, new Set(misclassified)]),
    );
    return (author, document) =>
      known?.has(document) === false ? undefined : errors.get(author)?.has(document);
  } catch (error) {
    throw new InputError(
      `${file}: ${(error as Error).message}. Delete it, and run \`medlatin fetch --restore\`.`,
    );
  }
}
