import { Counts, Dictionary, kind, ObjectName } from '../common.js';

export const LIBRARY_PAGES = kind(
  'library-pages',
  1,
  'The pages of the built-in library, by their paths in it.',
  { pages: Dictionary(ObjectName) },
);

export const LIBRARY_SKETCHES = kind(
  'library-phrases',
  1,
  "The sketches of a library's works, by which a text that shares their wording is told: one array, and the size of each.",
  { hashes: ObjectName, sizes: Counts },
);

export const STRANGERS = kind('strangers', 1, "The library's works that are kept beside a corpus.", {
  kept: Counts,
});
