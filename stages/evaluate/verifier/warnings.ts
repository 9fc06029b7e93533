import { counted } from '../../../lib/general/phrases.js';
import { distinct } from '../../../lib/input/corpus-warnings.js';
import type { Warning } from '../../../schemas/source/texts.js';
import type { Variant, Verdict } from '../../../schemas/source/verifier/results.js';
import { type CorpusPlan, type NotesOf, textWarnings } from '../shared/corpora.js';
import type { DisputedPlan, EvaluateParams } from './plan.js';

const FEW_DOCUMENTS = 5;
const NEAR_HALF = 0.03;

export function collectWarnings(params: EvaluateParams, variants: Variant[], notesOf: NotesOf): Warning[] {
  const warnings = params.corpora.flatMap((corpus) => {
    const disputed = params.variants[0].disputed.filter((text) => text.corpus === corpus.name);
    const isValidated = variants[0].validations.some((validation) => validation.corpus === corpus.name);
    return [
      // A rerun of a paper keeps the paper's spelling, so the remedy is not for it.
      ...textWarnings(corpus, disputed, notesOf, !params.published),
      ...disputed.flatMap((text) => fewDocuments(text, corpus, variants[0])),
      ...fewFolds(corpus, params.folds, isValidated),
    ];
  });
  return distinct([
    ...warnings,
    ...variants[0].verdicts.flatMap(undecided),
    ...variants.flatMap(unconverged),
  ]);
}

function fewDocuments({ author, name }: DisputedPlan, corpus: CorpusPlan, { verdicts }: Variant): Warning[] {
  const count = corpus.documents.filter((document) => document.author === author).length;
  const { curve, parameter } = verdicts.find(
    (each) => each.text === name && each.author === author && each.corpus === corpus.name,
  )!;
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

/** Where the grid values tie, the smallest wins, and a model so strongly penalised scores everything near 0. */
function undecided({ text, posterior, parameter, curve }: Verdict): Warning[] {
  if (posterior === undefined || Math.abs(posterior - 0.5) > NEAR_HALF || parameter !== curve[0].parameter)
    return [];
  const message =
    'has a posterior of about 0.5 because tuning found no setting better than the weakest, so its verdict shows nothing. Add texts, or use `medlatin attribute`';
  return [{ file: text, code: 'nothing-learnt', message }];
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

function unconverged({ protocol, validations, verdicts }: Variant): Warning[] {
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
