// How many texts or samples a figure can show. The errors are worded to follow the corpus's name.
import { InputError } from '../errors.js';
import { counted, whole } from '../general/phrases.js';
import { setting } from '../general/settings.js';

const MIN_ROWS = 3;
export const MAX_ROWS = 1200;

export function assertRows(rows: number, sample?: number): void {
  const what = counted(rows, sample ? 'sample' : 'text');
  if (rows < MIN_ROWS)
    throw new InputError(
      `it gives ${what}, and a tree needs ${MIN_ROWS}. ${sample ? `Lower ${setting('sample')}, or add some` : `Add some. Or cut the texts with ${setting('sample')}`}.`,
    );
  assertFewRows(rows, sample);
}

export function assertFewRows(rows: number, sample?: number): void {
  if (rows > MAX_ROWS)
    throw new InputError(
      `it gives ${counted(rows, sample ? 'sample' : 'text')}, and the limit for a figure is ${whole(MAX_ROWS)}. ${sample ? `Raise ${setting('sample')}` : 'Join short texts'}, or keep fewer authors.`,
    );
}
