import { InputError } from '../errors.js';
import { counted, whole } from '../general/phrases.js';
import { setting } from '../general/settings.js';
import { sum } from '../numeric/elementary.js';
import { plainWords } from '../text/words.js';
import { dropMatches } from './keeping-lines.js';
import { lineAt, type TextWarning } from './warning.js';

const STARRED = /\*[^*]*\*/g;
const BRACED = /\{[^}]*\}/g;

/**
 * `keep` reads citations as the author's words, and `marks-off` does so only for what stands between `*` or `{ }`.
 * `mend` removes them once their marks are in step.
 */
export const CITATION_RULES = ['remove', 'keep', 'marks-off', 'mend'] as const;

export type CitationRule = (typeof CITATION_RULES)[number];

/** Few works quote more than this share of their words. */
const LARGE_SHARE = 0.25;

export const withoutMarks = (text: string): string => text.replace(/[*{}]/g, '');

/** A mark with spaces on both sides may open a citation, close one, or stand for a gap. */
export function paddedMarkWarnings(text: string): TextWarning[] {
  const spans = [...text.matchAll(STARRED)].filter(
    ({ 0: span, index }) => isPadded(text, index) && isPadded(text, index + span.length - 1),
  );
  const words = sum(spans.map(([span]) => plainWords(span).length));
  if (words === 0) return [];
  const message =
    `has ${counted(words, 'word')} between asterisks that stand apart, which were removed as ${counted(spans.length, 'citation')}. ` +
    `If those asterisks mark gaps, write each as * * *, or use ${setting('citations', 'marks-off')}`;
  return [{ code: 'ambiguous-marks', message, line: lineAt(text, spans[0].index) }];
}

/** Marks that all stand apart, and do not pair up, are gaps. */
export function areAllGaps(text: string): boolean {
  const marks = [...text.matchAll(/\*/g)];
  return marks.length % 2 === 1 && marks.every(({ index }) => isPadded(text, index));
}

export function largeShareWarnings(all: number, kept: number): TextWarning[] {
  if (all - kept < LARGE_SHARE * all) return [];
  const message =
    `loses ${Math.round((100 * (all - kept)) / all)} % of its words (${whole(all - kept)} of ${whole(all)}) as citations. ` +
    `If they are the author's, as direct speech is, use ${setting('citations', 'keep')}`;
  return [{ code: 'much-cited', message }];
}

const isPadded = (text: string, position: number): boolean =>
  /\s/.test(text[position - 1] ?? ' ') && /[\s.,;:?!]/.test(text[position + 1] ?? ' ');

/** Deletes every `*…*` span, pairing from the left, then every `{…}` span. */
export function removeCitations(text: string): string {
  assertClosed(text);
  return dropMatches(dropMatches(text, STARRED), BRACED);
}

/**
 * A lost asterisk turns the pairs inside out: the author's prose is deleted, and the citations are kept.
 * That shows in spans that begin with a mark shaped like a closing one, or end with one shaped like an opening one.
 */
export function outOfStepWarnings(text: string): TextWarning[] {
  const spans = outOfStepSpans(text);
  if (spans.length === 0) return [];
  const inverted = spans.filter((span) => faultyEnds(text, span) === 2);
  const words = inverted.reduce((total, span) => total + plainWords(span[0].replace(BRACED, '')).length, 0);
  const loss =
    words > 0
      ? `at least ${counted(words, 'word')} of the author's own prose are deleted as citations, and the citations between are kept`
      : 'a citation may be kept, or prose deleted';
  const message = `the citation marks are out of step in ${counted(spans.length, 'place')} from here on: ${loss}. Look for a missing or nested *`;
  return [{ code: 'citations-out-of-step', message, line: lineAt(text, spans[0].index) }];
}

/** The count that `outOfStepWarnings` put in a warning, or 0. */
export const wordsLostIn = ({ code, message }: TextWarning): number =>
  code === 'citations-out-of-step'
    ? Number(/at least ([\d,]+)/.exec(message)?.[1].replaceAll(',', '') ?? 0)
    : 0;

/**
 * Pairs the asterisks by their shape, if pairing from the left goes wrong. One that finds no partner is dropped, and its
 * words stay: a citation that is kept by mistake is short, and prose that is deleted by mistake is not.
 */
export function mendMarks(text: string): string {
  const marks = Array.from(text.matchAll(/\*/g), ({ index }) => index);
  if (marks.length % 2 === 0 && outOfStepSpans(text).length === 0) return text;
  const paired = new Set<number>();
  let open: number | undefined;
  for (const mark of marks) {
    const shape = shapeAt(text, mark);
    if (open === undefined || shape === 'opening') {
      open = shape === 'closing' ? undefined : mark;
    } else {
      paired.add(open).add(mark);
      open = undefined;
    }
  }
  return text.replace(/\*/g, (mark, position: number) => (paired.has(position) ? mark : ''));
}

function outOfStepSpans(text: string): RegExpExecArray[] {
  return [...text.matchAll(STARRED)].filter((span) => faultyEnds(text, span) > 0);
}

function faultyEnds(text: string, { index, 0: span }: RegExpExecArray): number {
  return (
    Number(shapeAt(text, index) === 'closing') + Number(shapeAt(text, index + span.length - 1) === 'opening')
  );
}

/** A mark with spaces on both sides, or on neither, could be either. */
function shapeAt(text: string, position: number): 'opening' | 'closing' | 'either' {
  const before = text[position - 1] ?? ' ';
  const after = text[position + 1] ?? ' ';
  if (/[\s(]/.test(before) && /[\p{L}\p{N}]/u.test(after)) return 'opening';
  if (/[^\s(:]/.test(before) && /[\s,;:)]|\.(?!\.)/.test(after)) return 'closing';
  return 'either';
}

function assertClosed(text: string): void {
  const unclosed = (mark: string, closer: string, position: number): InputError =>
    new InputError(
      `the ${mark} on line ${lineAt(text, position)} is never closed. ` +
        `Citations are marked ${mark}like this${closer}: add the missing ${closer}, or remove the ${mark}. If it marks no citation, use ${setting('citations', 'marks-off')}.`,
    );
  if (text.split('*').length % 2 === 0) {
    // Pairing from the left leaves the last mark over, but the fault is where the pairs first go wrong.
    throw unclosed('*', '*', outOfStepSpans(text)[0]?.index ?? text.lastIndexOf('*'));
  }
  const brace = text.search(/\{[^{}]*(?:\{|$)/);
  if (brace >= 0) throw unclosed('{', '}', brace);
}
