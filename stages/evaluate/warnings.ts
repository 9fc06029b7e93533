import { counted } from '../../lib/general/phrases.js';
import { findNearCopies } from '../../lib/input/copies.js';
import type { Arm, Warning } from '../../schemas/source/results.js';
import type { TextNotes } from '../../schemas/source/texts.js';
import type { CorpusPlan, DisputedPlan, EvaluateParams } from './plan.js';

/** Below this, the counts of most features are 0 or 1. MedLatinEpi's letters average a little more. */
const SHORT_TEXT_WORDS = 300;
const FEW_DOCUMENTS = 5;

interface NotedText {
  file: string;
  notes: TextNotes;
}

export function collectWarnings(
  params: EvaluateParams,
  arms: Arm[],
  notesOf: (input: string) => TextNotes,
): Warning[] {
  const warnings = params.corpora.flatMap((corpus) => {
    const disputed = params.arms[0].disputed.filter((text) => text.corpus === corpus.name);
    const documents = corpus.documents.map(({ name, notes }) => ({
      file: `${corpus.name}/${name}`,
      notes: notesOf(notes),
    }));
    const texts = disputed.map(({ name, notes }) => ({ file: name, notes: notesOf(notes) }));
    const isValidated = arms[0].validations.some((validation) => validation.corpus === corpus.name);
    return [
      ...[...documents, ...texts].flatMap(({ file, notes }) =>
        notes.warnings.map((warning) => ({ file, ...warning })),
      ),
      ...texts.flatMap(shortText),
      ...copies(documents, texts),
      ...disputed.flatMap((text) => fewDocuments(text, corpus, arms[0])),
      ...fewFolds(corpus, params.folds, isValidated),
    ];
  });
  return [
    ...new Map(
      [...warnings, ...arms.flatMap(unconverged)].map((warning) => [JSON.stringify(warning), warning]),
    ).values(),
  ];
}

function shortText({ file, notes }: NotedText): Warning[] {
  if (notes.wordsKept >= SHORT_TEXT_WORDS) return [];
  const message = `is short: ${counted(notes.wordsKept, 'word')} without citations. Under ${SHORT_TEXT_WORDS} words, a verdict is weak evidence`;
  return [{ file, code: 'short-text', message }];
}

function copies(documents: NotedText[], disputed: NotedText[]): Warning[] {
  const texts = [...documents, ...disputed];
  const describe = (first: number, second: number, relation: string): Warning => {
    const consequence =
      second < documents.length
        ? 'either can give the other away when it is left out. Keep one of them'
        : 'the verifier was trained on it, so its verdict shows nothing. Take it out of the corpus';
    const code = second < documents.length ? 'duplicate' : 'text-in-corpus';
    return {
      file: texts[second].file,
      code,
      message: `is ${relation} ${texts[first].file}${second < documents.length ? '' : ' in the corpus'}: ${consequence}`,
    };
  };
  const firstWithText = new Map(
    documents.map(({ notes }, index) => [notes.textSha256, index] as const).reverse(),
  );
  const exact = texts.flatMap(({ notes }, second) => {
    const first = firstWithText.get(notes.textSha256) ?? second;
    return first < second ? describe(first, second, 'a duplicate of') : [];
  });
  const near = findNearCopies(texts.map(({ notes }) => notes.sketch))
    .filter(
      ({ first, second }) =>
        first < documents.length && texts[first].notes.textSha256 !== texts[second].notes.textSha256,
    )
    .map(({ first, second, share }) =>
      describe(first, second, `a near copy (about ${Math.round(100 * share)} % of the shorter text) of`),
    );
  return [...exact, ...near];
}

function fewDocuments({ author, name }: DisputedPlan, corpus: CorpusPlan, { verdicts }: Arm): Warning[] {
  const count = corpus.documents.filter((document) => document.author === author).length;
  const { curve, parameter } = verdicts.find(({ text }) => text === name)!;
  const warnings: Warning[] = [];
  if (count < FEW_DOCUMENTS) {
    const message = `has few documents by ${author} (${count}), so the verifier may have learnt their subjects rather than a style`;
    warnings.push({ file: corpus.name, code: 'few-documents', message });
  }
  if (curve[0].meanFoldF1 === undefined) {
    warnings.push({
      file: corpus.name,
      code: 'untuned',
      message: `has too little text by ${author} for tuning, so the default value ${parameter} is used`,
    });
  }
  return warnings;
}

function fewFolds({ name, documents }: CorpusPlan, folds: number, isValidated: boolean): Warning[] {
  const count = documents.length;
  if (count - (isValidated ? 1 : 0) >= folds) return [];
  const used = `tuning uses ${counted(Math.min(count, folds), 'fold')}${isValidated ? `, and ${count - 1} when one is left out` : ''}`;
  return [
    {
      file: name,
      code: 'fewer-folds',
      message: `has ${count} documents, too few for ${folds} folds: ${used}`,
    },
  ];
}

function unconverged({ protocol, validations, verdicts }: Arm): Warning[] {
  const fits = [
    ...verdicts.map(({ text, author, learner, unconverged: values }) => ({
      file: text,
      author,
      learner,
      values,
    })),
    ...validations.flatMap(({ corpus, learner, verifiers }) =>
      verifiers.map(({ author, decisions }) => ({
        file: corpus,
        author,
        learner,
        values: [...new Set(decisions.flatMap((cycle) => cycle.unconverged))],
      })),
    ),
  ];
  return fits
    .filter(({ values }) => values.length > 0)
    .map(({ file, author, learner, values }) => ({
      file,
      code: 'unconverged',
      message: `${learner} for ${author} (${protocol}) did not converge at ${values.join(', ')}, so tuning passed over it there. Look for one text under two authors, or shorten the grid`,
    }));
}
