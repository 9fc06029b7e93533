import { withSettings } from './settings.js';

/** Where the flag is not the key in small letters, or is not all that there is to say. */
const WORDINGS = new Map([
  ['metadata', 'a CSV file with the columns file and author'],
  ['treebanks', '--treebank or a study’s "treebanks"'],
]);

/** A message as the command line words it. */
export const asFlags = (text: string): string =>
  withSettings(text, (key, value) => {
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    // A verifier's study usually sets this one, and a flag is the exception.
    if (key === 'normalise') return `${flag} ${value}, or "${key}": "${value}" in a study`;
    return value === undefined ? (WORDINGS.get(key) ?? flag) : `${flag} ${value}`;
  });
