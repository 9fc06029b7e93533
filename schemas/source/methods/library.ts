import { Counts, Dictionary, kind, List, ObjectName, Reals } from '../common.js';
import { Warning } from '../texts.js';

export const LIBRARY_PAGES = kind(
  'library-pages',
  1,
  'The pages of the built-in library, by their paths in it.',
  { pages: Dictionary(ObjectName) },
);

export const LIBRARY_PHRASES = kind(
  'library-phrases',
  1,
  "Hashes of some phrases of a library's works, to tell a text that shares them: one array, and how many each work has.",
  { hashes: ObjectName, sizes: Counts },
);

/** Only older stores hold it. */
export const LIBRARY_SKETCHES = kind(
  'library-sketches',
  1,
  "Hashes of some phrases of each of a library's works, to tell a text that shares them.",
  { sketches: List(Reals) },
);

export const STRANGERS = kind('strangers', 1, "The library's works that are kept beside a corpus.", {
  kept: Counts,
});

export const LEFT_OUT_WORKS = kind('left-out-works', 1, "Why the library's other works are not.", {
  warnings: List(Warning),
});
