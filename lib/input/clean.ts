import { InputError } from '../errors.js';
import { counted } from '../general/phrases.js';
import { countSpacedWords } from '../text/words.js';
import { outOfStepWarnings, removeCitations } from './citations.js';
import { decodeText } from './decode.js';
import { type Normalisation, normalise, undoSaving } from './normalise.js';
import { readTei } from './formats/tei.js';
import { lineAt, type TextWarning } from './warning.js';

const XML_START = /^\s*<(?:\?xml|!DOCTYPE|!--|(?:\w+:)?(?:TEI|teiCorpus)\b|html\b)/i;
const OTHER_SCRIPT_WORD = /[^\P{L}\p{Script=Latin}\p{Script=Common}][\p{L}\p{M}]+/gu;

export interface CleanOptions {
  normalise: Normalisation;
  /** Read as TEI even if the content does not begin like XML. */
  isXml?: boolean;
}

export interface CleanText {
  /** Without citations, on one line. */
  text: string;
  /** Without citations, but spelt and broken into lines as in the file. */
  printed: string;
  /** Separated by white space, citations included. */
  words: number;
  warnings: TextWarning[];
}

/** Reads a plain text or TEI file. Throws an InputError, worded to follow the file's name. */
export function cleanText(content: Uint8Array | string, options: CleanOptions): CleanText {
  const decoded = decodeText(typeof content === 'string' ? new TextEncoder().encode(content) : content);
  if (decoded.text.trim() === '')
    throw new InputError('the file is empty. Put the text in it, or remove it.');
  const isTei = options.isXml || XML_START.test(decoded.text);
  const { whole, uncited } = isTei ? readTei(decoded.text) : readPlain(decoded.text);
  const printed = undoSaving(uncited);
  const text = normalise(printed, options.normalise);
  if (!/\p{L}/u.test(text)) {
    throw new InputError(
      /\p{L}/u.test(whole)
        ? 'the text is all citation, so nothing of its author is left. Check its citation marks, or remove the file.'
        : 'the file holds no words. Put the text in it, or remove it.',
    );
  }

  const warnings = [...decoded.warnings, ...(isTei ? [] : outOfStepWarnings(whole))];
  warnings.push(...otherScriptWarnings(whole, text, !isTei));
  if (!/[.?!]/.test(text)) {
    const message =
      'has no sentence marks (. ? !), so it counts as one sentence and cannot be cut into segments; punctuate it';
    warnings.push({ code: 'no-sentence-marks', message });
  }
  return { text, printed, words: countSpacedWords(undoSaving(whole)), warnings };
}

const readPlain = (text: string): { whole: string; uncited: string } => ({
  whole: text,
  uncited: removeCitations(text),
});

function otherScriptWarnings(whole: string, text: string, hasLines: boolean): TextWarning[] {
  const all = whole.match(OTHER_SCRIPT_WORD)?.length ?? 0;
  if (all === 0) return [];
  const kept = text.match(OTHER_SCRIPT_WORD)?.length ?? 0;
  const message =
    `has ${counted(all, 'word')} in Greek or another non-Latin script: ` +
    `${kept} kept as words of the author, ${Math.max(0, all - kept)} removed inside citations`;
  return [
    {
      code: 'other-script',
      message,
      ...(hasLines && { line: lineAt(whole, whole.search(OTHER_SCRIPT_WORD)) }),
    },
  ];
}
