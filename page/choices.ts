// Which of the user's choices apply to the question as it stands. The others stay on the desk.
import { METHOD_NAMES, type MethodName, METHODS } from '../lib/methods/catalogue.js';
import { type Desk, hasKnownTexts, type Library } from './desk.js';

export const takesLibrary = (desk: Desk): boolean =>
  desk.question === 'attribute' || (desk.question === 'compare' && hasKnownTexts(desk));

export const libraryInUse = (desk: Desk): Library | undefined =>
  takesLibrary(desk) && !desk.library?.isUnused ? desk.library : undefined;

/** Those that can answer. `authors` has one entry for each known text in use. */
export function methodsFor(desk: Desk, authors: string[]): MethodName[] {
  const asked = desk.author ? authors.filter((author) => author === desk.author) : authors;
  const hasTwoOfOne = new Set(asked).size < asked.length;
  return METHOD_NAMES.filter((name) => {
    const method = METHODS[name];
    return (
      !method.needsTreebank &&
      (desk.question !== 'compare' || method.pairs) &&
      (!libraryInUse(desk) || method.takesLibrary) &&
      (method.split !== 'authors' || hasTwoOfOne) &&
      authors.length <= (method.maxPassages ?? Infinity)
    );
  });
}

export function methodInUse(desk: Desk, authors: string[]): MethodName {
  const offered = methodsFor(desk, authors);
  return offered.includes(desk.method) ? desk.method : offered[0];
}
