import { InputError } from '../../lib/errors.js';
import { formatOf } from '../../lib/input/formats/index.js';
import { usesMarks } from '../../lib/input/stray-marks.js';
import type { Facts, FactSource } from './facts.js';
import type { CorpusFile } from './files.js';
import { languageOfFile } from './languages.js';
import type { FileNaming } from './naming.js';
import type { Candidate } from './sifting.js';
import { readSource } from './source-files.js';

/** Opens each file once, and takes from it what a glance can tell. */
export function candidatesOf(
  files: (CorpusFile & FileNaming)[],
  source: FactSource,
  isArchive = false,
): Candidate[] {
  const opened = files.map((file) => {
    const { bytes, problem } = open(file);
    const format = formatOf(file.name);
    const mayHaveMarks =
      format === 'office' || (format !== 'tei' && [...'*{}'].some((mark) => bytes.includes(mark)));
    return { file, bytes, problem, mayHaveMarks, isPlain: format === 'plain' || format === 'tess' };
  });
  const plain = opened.filter(({ isPlain }) => isPlain);
  // Without its NUL bytes, UTF-16 shows its marks and most of its letters.
  const marked = plain
    .filter(({ mayHaveMarks }) => mayHaveMarks)
    .map(({ bytes }) => bytes.toString().replaceAll('\0', ''));
  const hasNoMarks = !isArchive && !usesMarks(marked, Math.max(1, plain.length));
  return opened.map(({ file, bytes, problem, mayHaveMarks }) => {
    const own = { ...file, read: () => bytes, isUnmarked: (hasNoMarks && mayHaveMarks) || undefined };
    let known: Facts | undefined = problem ? { wordsKept: 0, sketch: [], problem } : undefined;
    const facts = (isNeeded: boolean): Facts | undefined => (known ??= source.factsOf(own, isNeeded));
    return {
      ...own,
      facts,
      isUnopened: problem !== undefined,
      language: languageOfFile(file.name, bytes, () => facts(true)),
    };
  });
}

/** A file that cannot be opened goes on as an empty one, which is what a deposit has in its place. */
function open(file: CorpusFile): { bytes: Buffer; problem?: string } {
  try {
    return { bytes: readSource(file) };
  } catch (error) {
    if (!(error instanceof InputError && file.ifUnopened)) throw error;
    return { bytes: Buffer.alloc(0), problem: file.ifUnopened };
  }
}
