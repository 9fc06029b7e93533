// The entry of the bundle readers/pdf, which only a run with a PDF loads.
import { InputError } from '../../../errors.js';
import { groupBy } from '../../../general/groups.js';
import { counted, listed, whole } from '../../../general/phrases.js';
import { range } from '../../../numeric/elementary.js';
import { countSpacedWords, countWords } from '../../../text/words.js';
import { languageOf } from '../../language.js';
import type { TextWarning } from '../../warning.js';
import type { PdfText } from './clean.js';
import { type Layout, layOut, type Part } from './layout.js';
import type { Run } from './lines.js';
import { readTextLayer } from './text-layer.js';

const PARTS: Record<Part, string> = {
  running: 'running heads and page numbers',
  margin: 'line numbers and marginal notes',
  foot: 'smaller type at the foot of the page',
  raised: 'raised note marks',
  heading: 'headings in larger type',
  turned: 'text set at an angle',
};
const USE_OCR = 'Have its text recognised by an OCR program, correct that, and use the result.';
/** What a font gives that does not say which letters its shapes are. */
const NO_LETTER = /[\p{Co}\ufffd]|\p{Cc}(?<!\n)/gu;
const MOST_NO_LETTERS = 0.1;
/** Old TeX fonts set an accent as a sign of its own, before its letter. */
const LOOSE_ACCENT = /([¨´¯˘]) ?(\p{L})/gu;
/** TeX's bitmap fonts name no letters, and have these at the places 27 to 31. */
const TEX_LIGATURES = ['ff', 'fi', 'fl', 'ffi', 'ffl'];
const FIRST_TEX_LIGATURE = 27;
const BROKEN_WORD = /(?<=\p{L}) ?[-\u00ad\u2010\u2011¬]\n(\p{L}\S*) ?\n?/gu;
/** An introduction and a facing translation leave at least this share of the pages to the Latin. */
const LEAST_LATIN_PAGES = 0.2;
const MOST_PAGES_LISTED = 8;
const QUOTED_LENGTH = 30;

export const readPdf = async (bytes: Uint8Array): Promise<PdfText> => textOfPages(await readTextLayer(bytes));

export function textOfPages(runs: Run[][]): PdfText {
  const { pages: lines, dropped } = layOut(runs);
  const pages = lines.map((page) =>
    page
      .join('\n')
      .replace(LOOSE_ACCENT, onItsLetter)
      .replace(/\p{Cc}(?:(?=[a-z])|(?<=[a-z].))/gu, asLigature),
  );
  const all = pages.join('');
  const unknown = all.match(NO_LETTER)?.length ?? 0;
  if (unknown > MOST_NO_LETTERS * all.length)
    throw new InputError(`the fonts of this PDF do not say which letters they show. ${USE_OCR}`);
  if (!/\p{L}/u.test(all))
    throw new InputError(
      dropped.some(({ text }) => /\p{L}/u.test(text))
        ? `this PDF has no text but ${listed(descriptions(dropped))}, so it may be a scan. ${USE_OCR}`
        : `this PDF has no text, so it is probably a scan. ${USE_OCR}`,
    );

  const languages = pages.map(languageOf);
  const numbersOf = (isMeant: (page: number) => boolean): number[] => range(pages.length).filter(isMeant);
  const hasLatin =
    numbersOf((page) => languages[page] === 'latin').length >= LEAST_LATIN_PAGES * pages.length;
  const foreign = numbersOf((page) => hasLatin && languages[page] === 'other');
  const empty = numbersOf((page) => !/\p{L}/u.test(pages[page]));
  const kept = pages.filter((text, page) => text !== '' && !foreign.includes(page)).join('\n');
  const text = joinBrokenWords(kept.replace(NO_LETTER, ''));

  const leftOut = descriptions(dropped);
  if (foreign.length > 0) leftOut.push(`what is not Latin (${pageList(foreign)})`);
  const warnings: TextWarning[] = [
    {
      code: 'pdf-layout',
      message:
        `is a PDF, whose text was told from the rest by its layout. Kept: ${counted(countWords(text), 'word')} of ${counted(pages.length, 'page')}. ` +
        `Dropped: ${leftOut.join('; ') || 'nothing'}. Look at what was kept, with \`medlatin inspect\``,
    },
  ];
  if (empty.length > 0)
    warnings.push({
      code: 'pdf-empty-pages',
      message: `gives no text on ${pageList(empty)}; look whether that is blank, scanned, or all in smaller type`,
    });
  if (unknown > 0)
    warnings.push({
      code: 'pdf-unknown-letters',
      message: `has ${counted(unknown, 'sign')} for which its fonts name no letter, often ligatures such as fi; they are missing from their words`,
    });
  return { text, warnings };
}

const onItsLetter = (_: string, accent: string, letter: string): string =>
  (letter.replace('ı', 'i') + accent.normalize('NFKD').trim()).normalize('NFC');

const asLigature = (sign: string): string => TEX_LIGATURES[sign.charCodeAt(0) - FIRST_TEX_LIGATURE] ?? sign;

const joinBrokenWords = (text: string): string => text.replace(BROKEN_WORD, '$1\n');

function descriptions(dropped: Layout['dropped']): string[] {
  return [...groupBy(dropped, ({ part }) => part)].map(([part, own]) => {
    const words = countSpacedWords(own.map(({ text }) => text).join(' '));
    const { text } = own.find((each) => /\p{L}/u.test(each.text)) ?? own[0];
    const example = text.replace(NO_LETTER, '').slice(0, QUOTED_LENGTH).trim();
    return `${PARTS[part]} (${counted(words, 'word')}, such as "${example}")`;
  });
}

function pageList(pages: number[]): string {
  const shown = pages.slice(0, MOST_PAGES_LISTED).map((page) => String(page + 1));
  if (pages.length > shown.length) shown.push(`${whole(pages.length - shown.length)} more`);
  return `${pages.length > 1 ? 'pages' : 'page'} ${listed(shown)}`;
}
