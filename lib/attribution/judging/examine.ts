// A text's whole answer: judged without what it has borrowed, and again under the choices that are cheap to vary.
import type { Borrowings } from '../../borrowing/borrowings.js';
import { languageOf } from '../../input/language.js';
import { foldAccents, normalise } from '../../input/normalise.js';
import { findSeams } from '../../seams/seams.js';
import { countWords } from '../../text/words.js';
import { shortestTested } from '../corpus/tested.js';
import { equalWindows } from '../corpus/windows.js';
import { type Attribution, WITH_BORROWINGS } from './attribution.js';
import { closePair } from './close-pair.js';
import { judge, type Question, type Reading } from './judge.js';
import type { Attributor } from './weigh.js';

export interface Examined extends Omit<Question, 'readings'> {
  /** The text as printed with its quotations, if they were removed. */
  quoted?: string;
  /** Those of the text, and then of `quoted`. */
  borrowings: Borrowings[];
  /** Whether the method takes a text as printed. */
  readsPrinted?: boolean;
}

export function examine(
  attributor: Attributor,
  { quoted, borrowings, readsPrinted, ...question }: Examined,
): Attribution {
  const folds = attributor.normalise !== 'archive' && languageOf(question.printed) !== 'other';
  const asRead = (printed: string): string =>
    readsPrinted ? printed : normalise(folds ? foldAccents(printed) : printed, attributor.normalise);
  const [{ passages = [], rest } = {}, ofQuoted] = borrowings as Partial<Borrowings>[];
  const least = shortestTested(attributor.byLength.map(({ words }) => words));
  // What is left cannot even be ranked, so the whole is, and gets no ratio.
  const isAllBorrowed = rest !== undefined && countWords(asRead(rest)) < least;
  const own = rest === undefined || isAllBorrowed ? question : { text: asRead(rest), printed: rest };
  const halves = isAllBorrowed || countWords(own.text) < 2 * least ? [] : equalWindows(own.text, 2);
  const withQuotations = quoted === undefined || isAllBorrowed ? own.text : asRead(ofQuoted?.rest ?? quoted);
  const readings: Reading[] = [
    ...(rest === undefined ? [] : [{ change: WITH_BORROWINGS, text: question.text }]),
    ...(countWords(withQuotations) > countWords(own.text)
      ? [{ change: 'with its quotations kept', text: withQuotations }]
      : []),
    ...halves.map(({ text }, at) => ({ change: `from the ${['first', 'second'][at]} half alone`, text })),
  ];
  return {
    ...judge(attributor, { ...question, ...own, readings, isAllBorrowed }),
    borrowed: passages,
    seams: findSeams(question.printed, closePair).seams,
  };
}
