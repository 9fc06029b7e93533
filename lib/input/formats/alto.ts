// ALTO, the layout and words of scanned pages as OCR and transcription programs export them.
import { named } from '../../general/groups.js';
import type { FileText } from '../file-text.js';
import { readMarkup, type Role } from './markup.js';
import { type Element, elementsOf, findAll } from './tree.js';

const MARGINS = named('TopMargin LeftMargin RightMargin BottomMargin');
/** ALTO leaves the labels of regions and lines open. These are SegmOnto's and Transkribus's. */
const BESIDE_TEXT =
  /^(?:(?:MarginText|Numbering|RunningTitle|QuireMarks|Stamp|DigitizationArtefact)Zone|HeadingLine|page-number|header|footer|heading|footnote|marginalia|catch-word|signature-mark)\b/i;
const LINE_END_SIGN = /(?<=[\p{L}\p{M}]) ?[¬⸗]$|(?<=[\p{L}\p{M}])[-=\u00ad\u2010]$/u;

export function readAlto(root: Element): FileText {
  const tagsBesideText = new Set(
    findAll(root, 'Tags')
      .flatMap(elementsOf)
      .filter(({ attributes }) => BESIDE_TEXT.test(attributes.LABEL ?? ''))
      .map(({ attributes }) => attributes.ID),
  );
  const roleOf = ({ name, attributes }: Element): Role =>
    MARGINS.has(name) || attributes.TAGREFS?.split(/\s+/).some((tag) => tagsBesideText.has(tag))
      ? 'aside'
      : 'block';
  return readMarkup(findAll(root, 'Layout').map(withText), { roleOf });
}

const withText = (element: Element): Element => ({
  ...element,
  children: element.name === 'TextLine' ? [lineOf(element)] : elementsOf(element).map(withText),
});

/** A broken word ends in a plain hyphen, and so is joined as in any other text. */
function lineOf(line: Element): string {
  const strings = findAll(line, 'String').map(({ attributes }) => attributes);
  const text = strings
    .map(
      ({ CONTENT = '', SUBS_TYPE, SUBS_CONTENT }) =>
        (SUBS_TYPE === 'Abbreviation' && SUBS_CONTENT) || CONTENT,
    )
    .join(' ')
    .trim();
  const isBroken =
    LINE_END_SIGN.test(text) || findAll(line, 'HYP').length > 0 || strings.at(-1)?.SUBS_TYPE === 'HypPart1';
  return isBroken ? `${text.replace(LINE_END_SIGN, '')}-` : text;
}
