import { distance } from 'fastest-levenshtein';

const SHOWN = 3;
/** Two slips in a shorter name often make another. */
const LONG_NAME = 7;

/** The known names that are most like a mistyped one, as a phrase. */
export function nearestNames(name: string, known: readonly string[]): string {
  const typed = name.toLowerCase();
  const remoteness = (other: string): number =>
    other.toLowerCase().includes(typed) ? 0 : distance(typed, other.toLowerCase());
  const nearest = known.toSorted((a, b) => remoteness(a) - remoteness(b)).slice(0, SHOWN);
  return nearest.map((other) => `"${other}"`).join(', ');
}

/** The known name from which this one differs by a slip or two of the hand, if any. */
export function misspeltFor(name: string, known: readonly string[]): string | undefined {
  const typed = name.toLowerCase();
  const slips = (other: string): number => distance(typed, other.toLowerCase());
  return known
    .filter((other) => slips(other) <= (other.length < LONG_NAME ? 1 : 2))
    .sort((a, b) => slips(a) - slips(b))[0];
}
