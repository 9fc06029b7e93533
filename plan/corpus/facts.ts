// What only reading a file can tell of it. A run has it from the clean stage, and all else reads the file on the spot.
import { InputError } from '../../lib/errors.js';
import type { CleanOptions } from '../../lib/input/clean.js';
import type { Language } from '../../lib/input/language.js';
import { notesOn } from '../../lib/input/text-warnings.js';
import { cleanFile } from './clean-file.js';
import { type NamedText, readSource } from './source-files.js';

export interface Facts {
  language?: Language;
  wordsKept: number;
  sketch: number[];
  /** Why it cannot be read. */
  problem?: string;
}

export interface FactSource {
  /** Unless they are `needed`, it may give none. */
  factsOf(file: NamedText, isNeeded: boolean): Facts | undefined;
  /** The corpus will be listed again once its files are read, and is refused no sooner. */
  isProvisional?: boolean;
  /** No clean stage follows that would. */
  reportsProblems?: boolean;
}

export const ON_THE_SPOT: FactSource = {
  factsOf: (file, isNeeded) => (isNeeded ? readFacts(file) : undefined),
};

export function readFacts(file: NamedText, options: Partial<CleanOptions> = {}): Facts {
  return factsFrom(() => {
    const { location: fileName, isUnmarked } = file;
    return notesOn(
      cleanFile(readSource(file), { normalise: 'edition', ...options, fileName, isUnmarked }),
      '',
    );
  });
}

export function factsFrom(read: () => Facts): Facts {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { wordsKept: 0, sketch: [], problem: error.message.replace(/\.$/, '') };
  }
}
