// What a study of methods found, put together from its parts. The stages read the parts from the store, and the API computes them.
import { groupBy } from '../../general/groups.js';
import { corpusWarnings, distinct } from '../../input/corpus-warnings.js';
import type { Normalisation } from '../../input/normalise.js';
import { type FileWarning, type NotedText, twinWarnings, warningsAbout } from '../../input/text-warnings.js';
import { type MethodName, METHODS } from '../../methods/catalogue.js';
import { type Confusion, f1, summarise } from '../../metrics/confusion.js';
import { mean } from '../../numeric/elementary.js';
import { areChosen, noWindowsWarning, type Windowing } from '../../text/sliding-windows.js';
import type { Authorship } from '../corpus/authorship.js';
import type { OneHand } from '../close/one-hand.js';
import { chanceIn, confusionsOf, type Measured, measureMethods } from './benchmark.js';
import type { Calibration, HeldOut, LengthCalibration } from '../calibrating/calibration.js';
import type { Attribution, Variation } from '../judging/attribution.js';
import type { Comparison } from '../judging/pairs.js';
import { controlWarnings, uncalibrated } from './warnings.js';

export interface About {
  corpus: string;
  method: MethodName;
}

interface Judged extends About {
  text: NotedText;
  label: string;
  asked?: string;
  windowing: Windowing;
  attribution: Attribution;
  /** Those that took a task of their own. */
  variations?: Variation[];
}

export interface Parts {
  normalise: Normalisation;
  corpora: { name: string; documents: (NotedText & { author: string })[] }[];
  methods: (About &
    Pick<Calibration, 'byLength' | 'hasStrangers' | 'joint'> & {
      authorship: Authorship;
      heldOut?: HeldOut;
      oneHand?: OneHand[];
    })[];
  attributions: Judged[];
  comparisons: (About & { texts: NotedText[]; comparison: Comparison })[];
  controls: NotedText[];
  /** What the methods found in the texts. */
  warnings: FileWarning[];
}

export interface Benchmark extends About, Measured {
  /** The best that a guess can do without reading the texts. */
  chance: { macroF1: number; attributionAccuracy: number };
  /** The pairs of names whose close ratio speaks for one hand. Only for Latin. */
  oneHand?: OneHand[];
  /** By the method's own threshold. */
  ownRule?: { macroF1: number; microF1: number };
  /** Attribution accuracy is among the authors of two documents or more, and is lower among all. */
  attribution?: { among: number; all: number; accuracyAmongAll: number };
  authors: { author: string; confusion: Confusion; f1: number; decisions: boolean[]; log10Lr: number[] }[];
}

export interface Findings {
  calibrations: (About & {
    rungs: LengthCalibration[];
    shortfall?: string;
    unranked: string[];
    hasStrangers: boolean;
    /** One author, and no library. */
    isAlone?: boolean;
    /** What was used of one, and whether its writers calibrate, the corpus being too small. */
    library?: { works: number; writers: number; calibrates: boolean };
  })[];
  benchmarks: Benchmark[];
  attributions: (About & Attribution & { text: string; label: string; asked?: string })[];
  comparisons: (About & Comparison & { texts: string[] })[];
  warnings: FileWarning[];
}

export function findingsOf(parts: Parts): Findings {
  const { methods, attributions, comparisons } = parts;
  const measured = groupBy(
    methods.filter(({ heldOut }) => heldOut),
    ({ corpus }) => corpus,
  );
  return {
    calibrations: methods.map(({ corpus, method, authorship, byLength, hasStrangers, joint }) => ({
      corpus,
      method,
      rungs: byLength,
      shortfall: (joint ?? authorship).shortfall,
      unranked: authorship.authors.filter((_, author) => !authorship.candidates.includes(author)),
      hasStrangers,
      isAlone: (joint ?? authorship).authors.length === 1 || undefined,
      library: joint && {
        works: joint.library!.works.length,
        writers: joint.authors.length - authorship.authors.length,
        calibrates: authorship.shortfall !== undefined,
      },
    })),
    benchmarks: [...measured.values()].flatMap(benchmarksOf),
    attributions: attributions.map(
      ({ text, label, corpus, method, asked, attribution, variations = [] }) => ({
        text: text.file,
        label,
        corpus,
        method,
        asked,
        ...attribution,
        stability: [...attribution.stability, ...variations],
      }),
    ),
    comparisons: comparisons.map(({ texts, corpus, method, comparison }) => ({
      texts: texts.map(({ file }) => file),
      corpus,
      method,
      ...comparison,
    })),
    warnings: warningsOf(parts),
  };
}

function warningsOf(parts: Parts): FileWarning[] {
  const { normalise, corpora, methods, attributions, comparisons, controls, warnings } = parts;
  const shortfalls = [
    // One author's works are a whole question, and no corpus that falls short.
    ...methods
      .map(({ corpus, authorship, joint }) => ({ file: corpus, ...(joint ?? authorship) }))
      .filter(({ authors }) => authors.length > 1),
    ...comparisons.map(({ corpus, comparison }) => ({ file: corpus, ...comparison })),
  ];
  const ofCorpora = corpora.flatMap(({ name, documents }) => {
    const judged = [...attributions, ...comparisons]
      .filter(({ corpus }) => corpus === name)
      .flatMap((each) => ('text' in each ? each.text : each.texts));
    const texts = new Map(
      [...judged, ...(judged.length > 0 ? controls : [])].map((text) => [text.file, text]),
    );
    return corpusWarnings(name, documents, [...texts.values()], normalise !== 'levelled');
  });
  return distinct([
    ...attributions.flatMap(({ text, attribution }) => controlWarnings(text.file, attribution)),
    ...attributions.flatMap(({ text, windowing, attribution: { stretches, words } }) =>
      areChosen(windowing) && stretches.length === 0 ? noWindowsWarning(text.file, words) : [],
    ),
    ...comparisons.flatMap(({ texts }) => twinWarnings(texts)),
    ...shortfalls.flatMap(({ file, shortfall }) => (shortfall ? uncalibrated(file, shortfall) : [])),
    ...warnings,
    ...ofCorpora,
    ...(corpora.length > 0 ? [] : comparisons).flatMap(({ texts }) => warningsAbout([], texts)),
  ]);
}

/** All the methods on one corpus. */
function benchmarksOf(methods: Parts['methods']): Benchmark[] {
  const [{ authorship }] = methods;
  return measureMethods(
    methods.map(({ heldOut }) => heldOut!),
    authorship,
  ).map((measured, index) => {
    const { corpus, method, heldOut, oneHand } = methods[index];
    const { scores, decisions, log10Lr, firstOfAll } = heldOut!;
    const { authorOf, validated, candidates } = methods[index].authorship;
    const isRight = authorOf.flatMap((own, document) =>
      validated.includes(own) ? Number(firstOfAll?.[document] === own) : [],
    );
    const { ownThreshold } = METHODS[method];
    const above = (threshold: number): boolean[][] =>
      scores.map((row) => row.map((score) => score > threshold));
    const own =
      ownThreshold === undefined ? undefined : summarise(confusionsOf(above(ownThreshold), authorship));
    return {
      corpus,
      method,
      ...measured,
      chance: chanceIn(methods[index].authorship),
      oneHand,
      ownRule: own && { macroF1: own.macroF1, microF1: own.microF1 },
      attribution: { among: validated.length, all: candidates.length, accuracyAmongAll: mean(isRight) },
      authors: confusionsOf(decisions, authorship).map((confusion, row) => ({
        author: authorship.authors[authorship.validated[row]],
        confusion,
        f1: f1(confusion),
        decisions: decisions[row],
        log10Lr: log10Lr[row],
      })),
    };
  });
}
