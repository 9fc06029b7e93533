import { stringify } from 'csv-stringify/sync';
import type { Arm } from '../../../schemas/source/results.js';
import { cellText, fullHeader, type Table } from '../document.js';

type Value = string | number | boolean | undefined;

const NUMBER = /^[+-]?\d[\d,]*(?:\.\d+)?(?:e[+-]?\d+)?$/;

/** A spreadsheet would run text that starts like a formula; the apostrophe keeps it text. */
const asText = (text: string): string => (/^[=+\-@\t\r]/.test(text) ? `'${text}` : text);

export function toCsv(rows: Value[][]): string {
  return stringify(
    rows.map((row) =>
      row.map((value) =>
        typeof value === 'string' ? asText(value) : typeof value === 'boolean' ? Number(value) : value,
      ),
    ),
  );
}

export function tableCsv({ columns, rows }: Table): string {
  const plain = (text: string, column: number): string =>
    columns[column].isNumeric && NUMBER.test(text) ? text.replace(/^\+|,/g, '') : asText(text);
  return stringify([
    columns.map((column) => asText(fullHeader(column))),
    ...rows.map((row) => row.map(cellText).map(plain)),
  ]);
}

export function decisionsCsv({ validations }: Arm): string {
  const rows = validations.flatMap(({ corpus, learner, verifiers }) =>
    verifiers.flatMap(({ author, decisions }) =>
      decisions.map((cycle) => [
        corpus,
        learner,
        author,
        cycle.document,
        cycle.truth,
        cycle.decision,
        cycle.score,
        cycle.parameter,
        cycle.authorsDecision,
        cycle.unconverged.length === 0,
      ]),
    ),
  );
  return toCsv([
    [
      'corpus',
      'learner',
      'author',
      'document',
      'truth',
      'decision',
      'score',
      'parameter',
      'authors_decision',
      'grid_converged',
    ],
    ...rows,
  ]);
}

export function disputedCsv({ verdicts }: Arm): string {
  const rows = verdicts.map(
    ({ corpus, learner, author, text, decision, posterior, parameter, score, orders, unconverged }) => [
      corpus,
      learner,
      author,
      text,
      decision,
      posterior,
      parameter,
      score,
      orders.posterior?.[0],
      orders.posterior?.[1],
      unconverged.length === 0,
    ],
  );
  return toCsv([
    [
      'corpus',
      'learner',
      'author',
      'text',
      'decision',
      'posterior',
      'parameter',
      'score',
      'posterior_low',
      'posterior_high',
      'grid_converged',
    ],
    ...rows,
  ]);
}
