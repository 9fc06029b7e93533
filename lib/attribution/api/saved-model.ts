// A trained method as plain data, and back. What earlier releases saved is brought up to date as it is opened.
import { InputError } from '../../errors.js';
import { pack, type TypedArray, unpack } from '../../general/packing.js';
import type { CitationRule } from '../../input/citations.js';
import type { Normalisation } from '../../input/normalise.js';
import type { FileWarning, NotedText } from '../../input/text-warnings.js';
import type { MethodName } from '../../methods/catalogue.js';
import type { Calibration, LengthCalibration } from '../calibrating/calibration.js';
import type { CloseCorpus } from '../close/close-ratio.js';
import type { Authorship } from '../corpus/authorship.js';

const ARRAY_TYPES = { Uint16Array, Uint32Array, Float32Array, Float64Array };

/** Before calibrations named their features, each had the first few of these. */
const UNNAMED_FEATURES = ['z', 'shortfall', 'lead', 'againstNeighbour', 'againstAnybody'];

const LACKS_HABITS = {
  file: 'model',
  code: 'lacks-habits',
  message:
    'is from an earlier release. It lacks habits, and so gives no close ratio, and its ratios are too sure if the author is not in the corpus. Train it again',
};

const LACKS_PHRASES = {
  file: 'model',
  code: 'lacks-phrases',
  message:
    'is from an earlier release. It ranks as it did, but lacks the counts of phrases, and so gives no close ratio and never the verdict “author”. Train it again',
};

export interface Model extends Calibration {
  method: MethodName;
  normalise: Normalisation;
  citations?: CitationRule;
  authorship: Authorship;
  /** The method's own. */
  models: unknown[];
  close?: CloseCorpus;
  /** The documents and further sources as printed, in which to find what a text has borrowed. */
  sources?: { name: string; printed: string }[];
  /** Enough of each document to tell a copy of it. */
  documents: NotedText[];
  /** Likewise of the library's works. */
  librarySketches?: number[][];
  /** What the method found in the documents, and what was left out of the library. */
  warnings: FileWarning[];
  ranksByScore?: boolean;
}

type Later = 'features' | 'hasStrangers' | 'warnings';

/** Plain data: it can be saved with JSON.stringify. */
export interface AttributionModel
  extends
    Omit<Model, Later | 'authorship' | 'byLength' | 'models' | 'ranksByScore'>,
    Partial<Pick<Model, Later>> {
  kind: 'attribution-model';
  /** 2 with a library. */
  version: 1 | 2;
  lineup: Authorship;
  /** For each length of text: the calibration, and how often the method was right. */
  rungs: LengthCalibration[];
  /** With typed arrays in base 64. */
  models: unknown;
}

export const saveModel = ({ authorship, byLength, models, ...model }: Model): AttributionModel => ({
  kind: 'attribution-model',
  version: model.librarySketches ? 2 : 1,
  ...model,
  lineup: authorship,
  rungs: byLength,
  models: pack(models, toBase64),
});

export function openModel({ kind, version, lineup, rungs, models, ...saved }: AttributionModel): Model {
  if (kind !== 'attribution-model')
    throw new InputError('This is no model from trainAttributor. A verifier goes to verifyText.');
  if (version !== 1 && !(version === 2 && saved.librarySketches))
    throw new InputError(`This model has format version ${String(version)}. Upgrade medlatin.`);
  const slopes = (rungs[0]?.calibrated?.calibrator.coefficients.length ?? 1) - 1;
  const { features = UNNAMED_FEATURES.slice(0, slopes), hasStrangers, warnings = [] } = saved;
  const model = {
    ...saved,
    authorship: lineup,
    byLength: rungs,
    features,
    warnings,
    models: unpack(models, fromBase64) as unknown[],
  };
  // The first release noted nothing of strangers, since it scored none.
  return hasStrangers === undefined
    ? { ...model, hasStrangers: false, ranksByScore: true, warnings: [LACKS_HABITS, ...warnings] }
    : {
        ...model,
        hasStrangers,
        warnings: [...(saved.habits && !saved.close ? [LACKS_PHRASES] : []), ...warnings],
      };
}

const toBase64 = (array: TypedArray): string =>
  `${array.constructor.name}:${Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString('base64')}`;

function fromBase64(packed: string): TypedArray {
  const [type, content] = packed.split(':');
  return new ARRAY_TYPES[type as keyof typeof ARRAY_TYPES](
    new Uint8Array(Buffer.from(content, 'base64')).buffer,
  );
}
