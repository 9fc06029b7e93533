import type { TextWarning } from './warning.js';

/** A file's text, with and without its citations. */
export interface FileText {
  whole: string;
  uncited: string;
  warnings: TextWarning[];
}
