// How numbers and names are printed. Nothing here depends on the machine's locale.
import type { Cell, Outcome } from './document.js';

export const NONE = '—';

export const STATUS_NAMES: Record<Outcome, string> = {
  reproduced: 'reproduced',
  explained: 'different, cause shown',
  bounded: 'different, between two counts',
  unexplained: 'different, unexplained',
  'not-computed': 'not computed',
};

export const STATUS_MARKS: Partial<Record<Outcome, string>> = {
  explained: '†',
  bounded: '§',
  unexplained: '‡',
};

export const markOf = (cell: Cell): string =>
  (typeof cell !== 'string' && cell.status && STATUS_MARKS[cell.status]) || '';

export const decimal = (value: number): string => value.toFixed(3);

export const signed = (score: number): string => `${score > 0 ? '+' : ''}${score.toFixed(3)}`;

export const yesNo = (decision: boolean): string => (decision ? 'yes' : 'no');

export const span = ([low, high]: [number, number], format = decimal): string =>
  format(low) === format(high) ? format(low) : `${format(low)} to ${format(high)}`;

export const verdictName = (author: string, decision: boolean): string =>
  decision ? author : `not ${author}`;
