// The text files that MedieValla, the authors' program, writes into `Results/`.
import { InputError } from '../errors.js';
import { accuracy, type Confusion, f1, summarise } from './confusion.js';

export interface VerifierErrors {
  author: string;
  confusion: Confusion;
  misclassified: string[];
}

export function formatLeaveOneOut(verifiers: VerifierErrors[]): string {
  const summary = summarise(verifiers.map(({ confusion }) => confusion));
  return [
    ...verifiers.flatMap(({ author, confusion, misclassified }) => [
      author,
      `\tF1 = ${f1(confusion).toFixed(3)}`,
      `\tAcc = ${accuracy(confusion).toFixed(3)}`,
      `\tTP=${confusion.tp} FP=${confusion.fp} FN=${confusion.fn} TN=${confusion.tn}`,
      `\tErrors for ${author}: ${misclassified.join(', ')}`,
    ]),
    `LOO Macro-F1 = ${summary.macroF1.toFixed(3)}`,
    `LOO Micro-F1 = ${summary.microF1.toFixed(3)}`,
    `LOO Accuracy = ${summary.accuracy.toFixed(3)}\n`,
  ].join('\n');
}

export const formatPosterior = (text: string, author: string, posterior: number): string =>
  `${text}: Posterior probability for ${author} is ${posterior.toFixed(4)}\n`;

export function parseLeaveOneOut(text: string): VerifierErrors[] {
  const entries = [...text.matchAll(/TP=(\d+) FP=(\d+) FN=(\d+) TN=(\d+)\s+Errors for (.+?):(.*)/g)];
  const verifiers = entries.map(([, tp, fp, fn, tn, author, list]) => ({
    author,
    confusion: { tp: +tp, fp: +fp, fn: +fn, tn: +tn },
    misclassified: list.trim() === '' ? [] : list.trim().split(', '),
  }));
  const isConsistent = ({ confusion, misclassified }: VerifierErrors): boolean =>
    misclassified.length === confusion.fp + confusion.fn;
  if (verifiers.length > 0 && verifiers.every(isConsistent)) return verifiers;
  throw new InputError('it does not list, for each author, as many errors as its FP and FN count');
}
