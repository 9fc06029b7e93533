// The XML parts of a zipped document, and the relationships by which Word's parts name each other.
import { InputError, reworded } from '../../../errors.js';
import { decodeText } from '../../decode.js';
import { MAX_FILE_BYTES } from '../../limits.js';
import { listZip } from '../../zip.js';
import { type Element, elementsOf } from '../tree.js';
import { parsePart } from './part-tree.js';

const LIMITS = { files: 10_000, bytes: 4 * MAX_FILE_BYTES };
const SAVE_AGAIN = 'Open it in your word processor and save it again, or use another copy.';

export interface Package {
  has(name: string): boolean;
  text(name: string): string | undefined;
  part(name: string): Element | undefined;
  /**
   * The name of the part that `source` (empty for the package itself) has in the role `type`.
   * The `usual` names are tried only where the source has no list of relationships.
   */
  related(source: string, type: string, usual: string[]): string | undefined;
}

export function openPackage(bytes: Uint8Array): Package {
  const advised = (cause: string): string => `${cause}. ${SAVE_AGAIN}`;
  const listed = reworded(advised, () => listZip(bytes, LIMITS));
  const entries = new Map(listed.map((entry) => [keyOf(entry.name), entry]));
  const has = (name: string): boolean => entries.has(keyOf(name));
  const text = (name: string): string | undefined => {
    const entry = entries.get(keyOf(name));
    return entry && decodeText(reworded(advised, entry.read)).text;
  };
  const part = (name: string): Element | undefined => {
    const xml = text(name);
    return xml === undefined ? undefined : parsePart(xml);
  };
  return {
    has,
    text,
    part,
    related(source, type, usual) {
      const relationships = part(source.replace(/[^/]*$/, '_rels/$&.rels'));
      if (!relationships) return usual.find(has);
      // Strict and Transitional documents have types that differ only before the last slash.
      const target = elementsOf(relationships).find(
        ({ attributes }) => attributes.Type?.endsWith(`/${type}`) && attributes.TargetMode !== 'External',
      )?.attributes.Target;
      if (target === undefined) return undefined;
      const name = resolvePath(source, target);
      if (!has(name)) throw new InputError(advised(`its part "${name}" is missing`));
      return name;
    },
  };
}

/** Names of parts are alike whatever their case, and whether or not they are percent-encoded. */
export function keyOf(name: string): string {
  try {
    return decodeURIComponent(name).toLowerCase();
  } catch {
    return name.toLowerCase();
  }
}

export function resolvePath(source: string, target: string): string {
  const steps = target.split(/[/\\]/);
  const path = steps[0] === '' ? [] : source.split('/').slice(0, -1);
  for (const step of steps) {
    if (step === '..') path.pop();
    else if (step !== '.' && step !== '') path.push(step);
  }
  return path.join('/');
}
