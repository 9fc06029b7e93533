import { aboutFile, InputError } from '../../errors.js';
import { without } from '../../general/groups.js';
import { pack, type TypedArray, unpack } from '../../general/packing.js';
import type { CitationRule } from '../../input/citations.js';
import type { Normalisation } from '../../input/normalise.js';
import type { FileWarning, NotedText } from '../../input/text-warnings.js';
import { overlapsOf } from '../../library/strangers.js';
import { IMPLEMENTATIONS } from '../../methods/all.js';
import { COMPARING_METHODS, DEFAULT_METHOD, type MethodName, METHODS } from '../../methods/catalogue.js';
import { assertCountingFits } from '../../methods/counting-options.js';
import type { ReadingOptions } from '../../methods/method.js';
import type { Windowing } from '../../text/sliding-windows.js';
import type { Document } from '../../verifier/api.js';
import { type Authorship, whyNotMeasurable } from '../corpus/authorship.js';
import type { Calibration, LengthCalibration } from '../calibrating/calibration.js';
import { type Findings, findingsOf, type Parts } from '../findings/findings.js';
import { judge } from '../judging/judge.js';
import { comparePair } from '../judging/pairs.js';
import {
  authorsCalled,
  CORPUS,
  type CorpusOptions,
  fit,
  isLatin,
  type ModelOptions,
  type NamedContent,
  prepare,
  type Prepared,
  read,
} from './training.js';
import { poseProblems } from '../calibrating/validation.js';
import { methodWarnings } from '../findings/warnings.js';
import {
  type AttributionAnswer,
  attributionAnswers,
  type BenchmarkAnswer,
  benchmarkAnswers,
  type ComparisonAnswer,
  comparisonAnswer,
} from '../findings/whole-answers.js';
import { compareBeside } from '../library/with-library.js';

const ARRAY_TYPES = { Uint16Array, Uint32Array, Float32Array, Float64Array };

const LACKS_HABITS = {
  file: 'model',
  code: 'lacks-habits',
  message:
    'is from an earlier release. It lacks habits, and so gives no close ratio, and its ratios are too sure if the author is not in the corpus. Train it again',
};

type Content = Document['content'];

/** Plain data: it can be saved with JSON.stringify. */
export interface AttributionModel extends Omit<Calibration, 'byLength'> {
  kind: 'attribution-model';
  /** 2 with a library, whose rows may be in runs. */
  version: 1 | 2;
  method: MethodName;
  normalise: Normalisation;
  citations?: CitationRule;
  lineup: Authorship;
  /** For each length of text: the calibration, and how often the method was right. */
  rungs: LengthCalibration[];
  /** The method's own, with typed arrays in base 64. */
  models: unknown;
  /** Enough of each document to tell a copy of it. */
  documents: NotedText[];
  /** What the method found in them, and what was left out of the library. */
  warnings?: FileWarning[];
  /** Likewise of the library's works. */
  librarySketches?: number[][];
}

const versionWith = (library?: object): AttributionModel['version'] => (library ? 2 : 1);

/** Trains and calibrates a method, as `medlatin attribute` does. */
export const trainAttributor = (
  documents: readonly Document[],
  options: ModelOptions = {},
): AttributionModel => modelOf(prepare(documents, options));

export function attributeText(
  model: AttributionModel,
  content: Content,
  {
    author,
    controls = [],
    name = 'text',
    window,
    windowStep,
  }: { author?: string; controls?: NamedContent[]; name?: string } & Windowing = {},
): AttributionAnswer {
  if (model.kind !== 'attribution-model')
    throw new InputError('This is no model from trainAttributor. A verifier goes to verifyText.');
  if (model.version !== 1 && model.version !== versionWith(model.librarySketches))
    throw new InputError(`This model has format version ${String(model.version)}. Upgrade medlatin.`);
  const { lineup: authorship, rungs: byLength, normalise } = model;
  const method = IMPLEMENTATIONS[model.method];
  const asked =
    author === undefined
      ? undefined
      : authorsCalled(
          authorship.candidates.map((each) => authorship.authors[each]),
          author,
          'author',
        )[0];
  const [text, ...others] = [{ name, content }, ...controls].map((each) => read(each, model));
  const models = unpack(model.models, fromBase64) as { features?: Pick<ReadingOptions, 'tagger'> }[];
  const windowing = { window, windowStep };
  const attribution = aboutFile(name, () =>
    judge(
      { ...model, method, authorship, byLength, models, isLatin: isLatin(model.documents) },
      {
        ...text,
        author: asked,
        windowing,
        controls: others.map((control) => ({ ...control, name: control.file })),
      },
    ),
  );
  const found = methodWarnings(method, [text, ...others], { normalise, tagger: models[0].features?.tagger });
  const overlaps = overlapsOf(model.librarySketches ?? [], text.notes.sketch).map((work) => ({
    file: name,
    code: 'text-in-library',
    message: `shares its wording with the library’s ${model.joint!.library!.works[work]}, which the model was trained on. Train it again with this text among the disputed`,
  }));
  const about = { corpus: CORPUS, method: model.method };
  return attributionAnswers(
    findings(model, {
      methods: [{ ...about, authorship, byLength, hasStrangers: model.hasStrangers, joint: model.joint }],
      attributions: [{ ...about, text, label: name, asked, windowing, attribution }],
      controls: others,
      warnings: [
        ...(model.hasStrangers === undefined ? [LACKS_HABITS] : []),
        ...(model.warnings ?? []),
        ...found,
        ...overlaps,
      ],
    }),
  )[0];
}

/** As `medlatin compare`. */
export function compareTexts(
  documents: readonly Document[],
  first: Content,
  second: Content,
  { without = [], ...options }: ModelOptions = {},
): ComparisonAnswer {
  const { method = DEFAULT_METHOD, library } = options;
  const { pairs } = METHODS[method];
  if (!pairs)
    throw new InputError(
      `method: ${method} cannot compare two texts. Use ${COMPARING_METHODS.join(' or ')}.`,
    );
  const prepared = prepare(documents, { ...options, disputed: [first, second] });
  const { fitting, corpus, reading, shelf, warnings } = prepared;
  const authors = [...new Set([...documents, ...(library ?? [])].map(({ author }) => author))];
  const absent = without.flatMap((name) => authorsCalled(authors, name, 'without', Boolean(library)));
  const model = modelOf(prepared);
  const texts = Object.entries({ first, second }).map(([name, content]) => read({ name, content }, model));
  const attributions = [first, second].map((content) => attributeText(model, content));
  const question = { first: texts[0].text, second: texts[1].text, attributions, without: absent, pairs };
  const implementation = IMPLEMENTATIONS[method];
  const comparison = shelf
    ? compareBeside(implementation, corpus, fitting, shelf, question)
    : comparePair(
        implementation,
        poseProblems(implementation, corpus, fitting.authorship, reading)[0],
        fitting.authorship,
        corpus,
        question,
      );
  return comparisonAnswer(
    findings(model, { comparisons: [{ corpus: CORPUS, method, texts, comparison }], warnings }),
  );
}

/** As `medlatin benchmark`. The differences are from the first method. */
export function benchmarkMethods(
  documents: readonly Document[],
  { methods = [DEFAULT_METHOD], ...options }: CorpusOptions & { methods?: MethodName[] } = {},
): BenchmarkAnswer[] {
  assertCountingFits(methods, options);
  const runs = methods.map((method) => {
    const prepared = prepare(documents, { ...options, method });
    const shortfall = whyNotMeasurable(prepared.fitting.authorship, prepared.shelf !== undefined);
    if (shortfall) throw new InputError(`The corpus is too small to measure a method on: ${shortfall}.`);
    const fitted = fit(prepared, true);
    if (!fitted.heldOut)
      throw new InputError(`The corpus is too small to measure a method on: ${fitted.joint?.shortfall}.`);
    return { ...prepared, ...prepared.fitting, ...fitted, corpus: CORPUS };
  });
  if (runs.length === 0) return [];
  const [
    {
      authorship: lineup,
      options: { normalise },
      documents: noted,
    },
  ] = runs;
  return benchmarkAnswers(
    findings(
      { normalise, lineup, documents: noted },
      { methods: runs, warnings: runs.flatMap(({ warnings }) => warnings) },
    ),
  );
}

function modelOf(prepared: Prepared): AttributionModel {
  const {
    fitting: { method, options, authorship },
    citations,
    documents,
    warnings,
    shelf,
  } = prepared;
  const { byLength, models, ...calibration } = without(fit(prepared, false), 'heldOut');
  return {
    kind: 'attribution-model',
    version: versionWith(shelf),
    method,
    normalise: options.normalise,
    citations,
    lineup: authorship,
    rungs: byLength,
    ...calibration,
    models: pack(models, toBase64),
    documents,
    warnings,
    librarySketches: shelf?.kept.map((work) => shelf.sketches[work]),
  };
}

function findings(
  { normalise, lineup, documents }: Pick<AttributionModel, 'normalise' | 'lineup' | 'documents'>,
  parts: Partial<Parts>,
): Findings {
  const known = documents.map((document, at) => ({
    ...document,
    author: lineup.authors[lineup.authorOf[at]],
  }));
  const corpora = [{ name: CORPUS, documents: known }];
  return findingsOf({
    normalise,
    corpora,
    methods: [],
    attributions: [],
    comparisons: [],
    controls: [],
    warnings: [],
    ...parts,
  });
}

const toBase64 = (array: TypedArray): string =>
  `${array.constructor.name}:${Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString('base64')}`;

function fromBase64(packed: string): TypedArray {
  const [type, content] = packed.split(':');
  return new ARRAY_TYPES[type as keyof typeof ARRAY_TYPES](
    new Uint8Array(Buffer.from(content, 'base64')).buffer,
  );
}
