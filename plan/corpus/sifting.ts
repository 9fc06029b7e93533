// The rules by which a file with an author is still no document. Each gives the reason to skip a file, or none.
import path from 'node:path';
import { groupBy } from '../../lib/general/groups.js';
import { listed } from '../../lib/general/phrases.js';
import { setting } from '../../lib/general/settings.js';
import { authorKey } from '../../lib/input/author-names.js';
import { findCompilations } from '../../lib/input/compilations.js';
import { wholeOf } from '../../lib/input/document-names.js';
import { isMostlyLatin, type Language } from '../../lib/input/language.js';
import { sum } from '../../lib/numeric/elementary.js';
import type { Facts } from './facts.js';
import type { CorpusFile } from './files.js';
import type { FileNaming } from './naming.js';

/** Editions of one work differ by less, unless one is an excerpt. */
const FULL_SHARE = 0.8;
const SOURCES_NAMED = 3;

export interface Candidate extends CorpusFile, FileNaming {
  language: Language;
  isUnopened: boolean;
  facts(isNeeded: boolean): Facts | undefined;
}

export type Rule<File = Candidate> = (file: File) => string | undefined;

export function outsideTree<File extends Partial<FileNaming>>(files: File[]): Rule<File> {
  const hasTree = files.some(({ work }) => work);
  return ({ work, isListed }) =>
    hasTree && !work && !isListed
      ? `outside the CTS tree, which is the corpus; to use it, give its author in ${setting('metadata')}`
      : undefined;
}

export function translations(files: Candidate[]): Rule {
  const isLatin =
    isMostlyLatin(files.map(({ language }) => language)) ||
    files.some(({ work, language }) => work && language === 'latin');
  return ({ language }) =>
    isLatin && language === 'other' ? 'not Latin, as the rest of the corpus is' : undefined;
}

/** Of several editions of a work, those that a CSV file lists; or else the full one with the highest number, which is the latest. */
export function otherEditions(
  files: Candidate[],
  skipsUnreadable: boolean,
  remark: (location: string, remark: string) => void,
): Rule {
  const numberOf = ({ name }: Candidate): number => Number(/(\d+)\.\w+$/.exec(name)?.[1] ?? 0);
  const passedOver = new Map<Candidate, string>();
  for (const [work, editions] of groupBy(files, (file) => file.work)) {
    if (!work || editions.length === 1) continue;
    if (editions.some(({ isListed }) => isListed)) {
      for (const file of editions)
        if (!file.isListed) passedOver.set(file, 'another edition of a work that the CSV file lists');
      continue;
    }
    const known = editions
      .toSorted((a, b) => numberOf(b) - numberOf(a))
      .map((file) => ({ file, ...file.facts(true) }));
    const most = Math.max(...known.map(({ wordsKept = 0 }) => wordsKept));
    const at = known.findIndex(({ problem, wordsKept = 0 }) =>
      problem ? !skipsUnreadable : wordsKept >= FULL_SHARE * most,
    );
    known.forEach(({ file, problem }, place) => {
      if (place > at && at >= 0)
        passedOver.set(file, 'another edition of a work that is read in its latest one');
      else if (place < at && !problem) {
        passedOver.set(file, 'much shorter than another edition of the work, and so taken for an excerpt');
        remark(
          known[at].file.location,
          'read in place of a later edition, which is much shorter and may be an excerpt',
        );
      }
    });
  }
  return (file) => passedOver.get(file);
}

/** Of a work that comes whole and in parts, the whole is read, unless a CSV file lists the parts alone. */
export function repeatedParts(files: Candidate[]): Rule {
  const workOf = ({ name, author }: Candidate): string => {
    const { base, name: stem } = path.posix.parse(name);
    return `${authorKey(author)}/${wholeOf(base) ?? stem}`;
  };
  const isPart = ({ name }: Candidate): boolean => wholeOf(path.posix.basename(name)) !== undefined;
  const passedOver = new Map<Candidate, string>();
  for (const own of groupBy(files, workOf).values()) {
    const whole = own.find((file) => !isPart(file));
    const parts = own.filter(isPart);
    if (!whole || whole.bytes < FULL_SHARE * sum(parts.map(({ bytes }) => bytes))) continue;
    if (!parts.some(({ isListed }) => isListed))
      for (const part of parts) passedOver.set(part, 'a part of a work that is read whole');
    else if (!whole.isListed) passedOver.set(whole, 'a work whose parts the CSV file lists');
  }
  return (file) => passedOver.get(file);
}

/** An author whom a CSV file gives is taken as one. */
export function compilations(files: Candidate[]): Rule {
  const found = findCompilations(
    files.map((file) => ({ author: file.author, sketch: file.facts(false)?.sketch ?? [] })),
  );
  return ({ author, isListed }) => {
    const sources = isListed ? undefined : found.get(author);
    const named =
      sources &&
      listed(sources.length > SOURCES_NAMED ? [...sources.slice(0, SOURCES_NAMED), 'others'] : sources);
    return (
      named &&
      `"${author}" is no author, since its texts repeat those of ${named}; if it is one, say so in ${setting('metadata')}`
    );
  };
}
