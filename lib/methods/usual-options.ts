import { DEFAULT_DISTANCE, DEFAULT_WORDS } from '../frequencies/choices.js';
import { type Counting, countsWholeList } from '../frequencies/counting.js';
import type { MethodName } from './catalogue.js';

const PROFILES = { space: 'tf', profileDistance: 'minmax' } as const;

/** What a method takes where an option is not given. */
export const USUAL_OPTIONS = {
  delta: { distance: DEFAULT_DISTANCE, words: DEFAULT_WORDS },
  'frequent-words': { words: 250 },
  profile: PROFILES,
  impostors: PROFILES,
};

/** The defaults of these methods, but for an option on which they disagree, or which a word list replaces. */
export function usualOptions(
  methods: MethodName[],
  given: Counting<unknown>,
): Record<string, string | number> {
  const byMethod: Partial<Record<MethodName, Record<string, string | number>>> = USUAL_OPTIONS;
  const all = methods
    .flatMap((method) => Object.entries(byMethod[method] ?? {}))
    .filter(([key]) => key !== 'words' || !countsWholeList(given));
  return Object.fromEntries(
    all.filter(([key, value]) => all.every(([other, theirs]) => other !== key || theirs === value)),
  );
}
