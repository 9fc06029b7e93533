import { distance } from 'fastest-levenshtein';

const SHOWN = 3;

/** The known names that are most like a mistyped one, as a phrase. */
export function nearestNames(name: string, known: readonly string[]): string {
  const typed = name.toLowerCase();
  const remoteness = (other: string): number =>
    other.toLowerCase().includes(typed) ? 0 : distance(typed, other.toLowerCase());
  const nearest = known.toSorted((a, b) => remoteness(a) - remoteness(b)).slice(0, SHOWN);
  return nearest.map((other) => `"${other}"`).join(', ');
}
