// The running text of a .docx.
import { named } from '../../../general/groups.js';
import { counted } from '../../../general/phrases.js';
import type { FileText } from '../../file-text.js';
import type { TextWarning } from '../../warning.js';
import { MUCH_LEFT_OUT } from '../left-out.js';
import { allText, type Element, elementsOf, findAll } from '../tree.js';
import { childNamed } from './namespaces.js';
import type { Package } from './package.js';
import { type Look, piece, type Pieces, readPieces, shown } from './pieces.js';
import { isOn, type Setting, WordStyles } from './word-styles.js';

const NOTES = named(
  'w:footnoteReference w:endnoteReference w:commentReference w:drawing w:pict w:object w:txbxContent m:oMath',
);
const UNREAD = named('w:del w:moveFrom w:rt w:pPr w:rPr w:sdtPr');
const CHARACTERS = new Map([
  ['w:br', '\n'],
  ['w:cr', '\n'],
  ['w:tab', ' '],
  ['w:ptab', ' '],
  ['w:sym', ' '],
  ['w:noBreakHyphen', '-'],
]);

/** Nothing if the package is no Word document. */
export function readWord(parts: Package): FileText | undefined {
  const main = parts.related('', 'officeDocument', ['word/document.xml', 'word/document2.xml']);
  const body = main && childNamed(parts.part(main), 'w:body');
  if (!body) return undefined;
  const stylesPart = parts.related(main, 'styles', ['word/styles.xml']);
  const reading = readPieces(bodyText(body, new WordStyles(stylesPart ? parts.part(stylesPart) : undefined)));
  return { ...reading, warnings: [...insertWarnings(body), ...reading.warnings] };
}

/** Word shows these as part of the text, but they lie in other files. */
function insertWarnings(body: Element): TextWarning[] {
  const count = findAll(body, 'w:altChunk').length + findAll(body, 'w:subDoc').length;
  const message = `shows the text of ${counted(count, 'other document')}, which cannot be read from it. Open it in Word and save it as plain text`;
  return count > 0 ? [{ code: MUCH_LEFT_OUT, message }] : [];
}

function bodyText(body: Element, styles: WordStyles): Pieces {
  /** A drop cap is stored as a paragraph, and waits here for the one that it begins. */
  let dropCap: Pieces = [];
  const looks = new WeakMap<Setting, (run: Element) => Look>();

  const within = (element: Element, setting: Setting): Pieces =>
    elementsOf(element).flatMap((child) => read(child, setting));

  function read(element: Element, setting: Setting): Pieces {
    const { name } = element;
    if (UNREAD.has(name)) return [];
    if (NOTES.has(name)) return [piece('note', within(element, {}))];
    if (isPlaceholder(element)) return [piece('note')];
    if (name === 'w:p') return readParagraph(element, setting);
    if (name === 'w:r') return readRun(element, setting);
    return within(element, name === 'w:tbl' ? { table: element } : setting);
  }

  function readParagraph(paragraph: Element, setting: Setting): Pieces {
    const initial = dropCap;
    dropCap = [];
    const own = within(paragraph, { ...setting, paragraph });
    const text = [...initial, ...own];
    if (own.length > 0 && !styles.isDropCap(paragraph))
      return [piece(styles.isHeading(paragraph) ? 'aside' : 'block', text)];
    dropCap = text;
    return own.length > 0 ? [] : [piece('block')];
  }

  function readRun(run: Element, setting: Setting): Pieces {
    if (!looks.has(setting)) looks.set(setting, styles.looksIn(setting));
    const look = looks.get(setting)!(run);
    return elementsOf(run).flatMap((child) => {
      const text = child.name === 'w:t' ? allText(child) : CHARACTERS.get(child.name);
      if (text !== undefined) return shown(text, look);
      return look.isHidden ? [] : read(child, setting);
    });
  }

  const text = within(body, {});
  return [...text, ...dropCap];
}

const isPlaceholder = (element: Element): boolean =>
  element.name === 'w:sdt' && isOn(childNamed(childNamed(element, 'w:sdtPr'), 'w:showingPlcHdr'));
