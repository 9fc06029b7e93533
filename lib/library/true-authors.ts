// The library's writers that a case names under `without`.
import { InputError } from '../errors.js';
import { misspeltFor, nearestNames } from '../general/suggestions.js';
import { nameFinder, nameMatcher } from './names.js';

/** A true author need not be in the library, so an unknown name is refused only if it looks misspelt. */
export function trueAuthorFinder(
  writers: readonly string[],
): (without: string[], mayBeMisspelt?: boolean) => { authors: string[]; remarks: string[] } {
  const find = nameFinder(writers);
  const match = nameMatcher(writers);
  return (without, mayBeMisspelt = true) => {
    const names = without.flatMap((entry) => (match(entry).same.length > 0 ? entry : entry.split(' ')));
    const remarks = names
      .filter((name) => find(name).length === 0)
      .map((name) => {
        const cause = `without: the library has no "${name}"`;
        const meant = mayBeMisspelt && misspeltFor(name, writers);
        if (meant) throw new InputError(`${cause}. Write "${meant}", or remove the name if it is another's.`);
        return `${cause}, so nobody is left out for that name; the nearest are ${nearestNames(name, writers)}`;
      });
    return { authors: names.flatMap(find), remarks };
  };
}
