import type { TextWarning } from './warning.js';

/** A file's text, with and without its citations. */
export interface Reading {
  whole: string;
  uncited: string;
  warnings: TextWarning[];
}
