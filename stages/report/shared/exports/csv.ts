import { stringify } from 'csv-stringify/sync';
import type { Variant } from '../../../../schemas/source/verifier/results.js';
import { cellText, fullHeader, type Table } from '../document.js';

export type Value = string | number | boolean | undefined;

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

/** A table's cells, with its numbers as numbers. */
export const tableRows = ({ columns, rows }: Table): Value[][] => [
  columns.map(fullHeader),
  ...rows.map((row) =>
    row
      .map(cellText)
      .map((text, column) =>
        columns[column].isNumeric && NUMBER.test(text) ? Number(text.replaceAll(',', '')) : text,
      ),
  ),
];

export function tableCsv({ columns, rows }: Table): string {
  const plain = (text: string, column: number): string =>
    columns[column].isNumeric && NUMBER.test(text) ? text.replace(/^\+|,/g, '') : asText(text);
  return stringify([
    columns.map((column) => asText(fullHeader(column))),
    ...rows.map((row) => row.map(cellText).map(plain)),
  ]);
}

export function decisionRows({ validations }: Variant): Value[][] {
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
  return [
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
  ];
}

export function disputedRows({ verdicts }: Variant): Value[][] {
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
  return [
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
  ];
}
