import { decodeHTMLStrict } from 'entities/decode';
import { InputError } from '../errors.js';
import { counted } from '../general/phrases.js';
import { setting } from '../general/settings.js';
import { countSpacedWords, countWords, hasMoreWords } from '../text/words.js';
import { showHyphensBeforeNumbers } from './broken-words.js';
import {
  areAllGaps,
  type CitationRule,
  largeShareWarnings,
  mendMarks,
  outOfStepWarnings,
  paddedMarkWarnings,
  removeCitations,
  withoutMarks,
} from './citations.js';
import { spellOutEt } from './et-signs.js';
import { formatOf, readFormat } from './formats/index.js';
import { MUCH_LEFT_OUT } from './formats/left-out.js';
import { closeGaps } from './gaps.js';
import { dropGutenbergFrame } from './gutenberg.js';
import { type Language, languageOf } from './language.js';
import { foldAccents, levelled, type Normalisation, normalise, undoSaving } from './normalise.js';
import { assertDivided } from './overlong-words.js';
import { dropPageLines, foreignLineWarnings } from './page-lines.js';
import type { FileText } from './file-text.js';
import { strayMarkWarnings } from './stray-marks.js';
import { lineAt, type TextWarning } from './warning.js';
import { countsWithCitations } from './word-counts.js';

/** Scripts are slow to look up, so a plain range comes first. */
const OTHER_SCRIPT_WORD = /[^\0-\u024f](?<=[^\P{L}\p{Script=Latin}\p{Script=Common}])[\p{L}\p{M}]+/gu;
/** The longest periods of Latin prose have about 150 words, and no text has only such. */
const LONGEST_MEAN_SENTENCE = 150;

export interface CleanOptions {
  normalise: Normalisation;
  /** Default: remove. */
  citations?: CitationRule;
  /** Its ending tells the format where the content does not. */
  fileName?: string;
  /** Read as TEI even if the content does not begin like XML. */
  isXml?: boolean;
  /** Its collection marks no citations, so marks that do not all pair up stand for none. */
  isUnmarked?: boolean;
}

export interface CleanText {
  /** Without citations, on one line. */
  text: string;
  /** Without citations, but spelt and broken into lines as in the file, except that & is et. */
  printed: string;
  /** Citations included: runs of letters, or for `archive` what white space separates, as in the paper. */
  words: number;
  /** Runs of letters, citations included. */
  wordsRead: number;
  language: Language;
  warnings: TextWarning[];
}

/** Reads a text in any of the known formats. Throws an InputError, worded to follow the file's name. */
export function cleanText(
  content: Uint8Array | string,
  options: CleanOptions = { normalise: 'edition' },
): CleanText {
  const { citations = 'remove', fileName = '' } = options;
  // The paper's dataset must be read as its authors' program read it, and is warned of as it always was.
  const isArchive = options.normalise === 'archive';
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const { format, ...read } = readFormat(bytes, options.isXml ? 'tei' : formatOf(fileName));
  const marked =
    format === 'tei'
      ? { ...read, warnings: [] }
      : readMarks(
          isArchive ? read.whole : dropGutenbergFrame(read.whole),
          citations,
          isArchive,
          options.isUnmarked,
        );
  const own = citations === 'keep' ? withoutMarks(marked.whole) : marked.uncited;
  const unsaved = undoSaving(isArchive ? own : showHyphensBeforeNumbers(own));
  const language = languageOf(unsaved);
  const readsAsLatin = !isArchive && language !== 'other';
  const printed = readsAsLatin ? spellOutEt(unsaved) : unsaved;
  const spelt = normalise(readsAsLatin ? foldAccents(printed) : printed, isArchive ? 'archive' : 'edition');
  assertDivided(spelt);
  const text = options.normalise === 'levelled' ? levelled(spelt) : spelt;
  if (!/\p{L}/u.test(text)) {
    const leftOut = read.warnings.find(({ code }) => code === MUCH_LEFT_OUT);
    if (leftOut && !/\p{L}/u.test(marked.whole))
      throw new InputError(`no text is left: it ${leftOut.message}.`);
    throw new InputError(
      /\p{L}/u.test(marked.whole)
        ? `the text is all citation, so nothing of its author is left. Check its citation marks, use ${setting('citations', 'keep')}, or remove the file.`
        : 'the file holds no words. Put the text in it, or remove it.',
    );
  }

  const found = [
    ...marked.warnings,
    ...otherScriptWarnings(marked.whole, text),
    ...sentenceWarnings(text, isArchive),
  ];
  const isAllPrinted = printed === marked.whole;
  const wordsRead = countWords(readsAsLatin ? spellOutEt(marked.whole) : marked.whole);
  if (!isArchive) {
    found.push(...largeShareWarnings(wordsRead, isAllPrinted ? wordsRead : countWords(printed)));
    if (language === 'latin') found.push(...foreignLineWarnings(printed));
  }
  const hasOwnLines = format === 'plain' || format === 'tess';
  const warnings = [
    ...read.warnings,
    ...found.map(({ line, ...warning }) => (hasOwnLines && line ? { ...warning, line } : warning)),
  ];
  const counts = isArchive
    ? { words: countSpacedWords(isAllPrinted ? printed : undoSaving(marked.whole)), wordsRead }
    : countsWithCitations(text, isAllPrinted ? undefined : marked.whole, options.normalise);
  return { text, printed, ...counts, language, warnings };
}

/** Removes what stands between `*` or `{ }`. */
function readMarks(
  source: string,
  citations: CitationRule,
  isArchive: boolean,
  isUnmarked?: boolean,
): FileText {
  if (citations === 'mend')
    return readMarks(mendMarks(isArchive ? source : closeGaps(source)), 'remove', isArchive);
  if (isArchive && citations === 'remove')
    return { whole: source, uncited: removeCitations(source), warnings: outOfStepWarnings(source) };
  const page = isArchive ? { text: source, warnings: [] } : dropPageLines(decodeEntities(source));
  const whole = closeGaps(page.text);
  const leaving = (uncited: string, ...warnings: TextWarning[]): FileText => ({
    whole,
    uncited,
    warnings: [...page.warnings, ...warnings],
  });
  if (citations !== 'remove') return leaving(withoutMarks(whole));
  const stray = isUnmarked ? strayMarkWarnings(whole) : [];
  if (stray.length > 0) return leaving(withoutMarks(whole), ...stray);
  if (areAllGaps(whole)) {
    const message =
      'has asterisks that stand apart and do not pair up, so they were read as gaps, and no word between them was removed';
    const line = lineAt(whole, whole.indexOf('*'));
    return leaving(removeCitations(whole.replaceAll('*', '')), { code: 'ambiguous-marks', message, line });
  }
  return leaving(removeCitations(whole), ...outOfStepWarnings(whole), ...paddedMarkWarnings(whole));
}

/** Texts that were taken from a web page often keep a few, as Tesserae's do. */
const decodeEntities = (text: string): string =>
  text.replace(/&#?\w{2,8};/g, (entity) => decodeHTMLStrict(entity));

function sentenceWarnings(text: string, isArchive: boolean): TextWarning[] {
  const marks = text.match(/[.?!]+/g)?.length ?? 0;
  if (marks === 0) {
    const message =
      'has no sentence marks (. ? !), so it counts as one sentence and cannot be cut into segments; punctuate it';
    return [{ code: 'no-sentence-marks', message }];
  }
  if (isArchive || !hasMoreWords(text, LONGEST_MEAN_SENTENCE * Math.max(2, marks))) return [];
  const message = `has hardly any sentence marks (. ? !): ${marks} in ${counted(countWords(text), 'word')}, so it cannot be cut into segments as the others are; punctuate it`;
  return [{ code: 'few-sentence-marks', message }];
}

function otherScriptWarnings(whole: string, text: string): TextWarning[] {
  const all = [...whole.matchAll(OTHER_SCRIPT_WORD)];
  if (all.length === 0) return [];
  const kept = text.match(OTHER_SCRIPT_WORD)?.length ?? 0;
  const message =
    `has ${counted(all.length, 'word')} in Greek or another non-Latin script: ` +
    `${kept} kept as words of the author, ${Math.max(0, all.length - kept)} removed inside citations`;
  return [{ code: 'other-script', message, line: lineAt(whole, all[0].index) }];
}
