import { InputError } from '../../errors.js';
import { named } from '../../general/groups.js';
import { counted } from '../../general/phrases.js';
import { countWords, hasMoreWords } from '../../text/words.js';
import type { FileText } from '../file-text.js';
import { readAlto } from './alto.js';
import { readMarkup, type Role } from './markup.js';
import { entriesBesideText, lemmaWarnings } from './tei-apparatus.js';
import { childrenOf, isNeverText, isParatext, roleOf } from './tei-elements.js';
import { markNoteCalls } from './tei-note-marks.js';
import { markDeletedSpans } from './tei-spans.js';
import { type Element, elementsOf } from './tree.js';
import { replaceInclusions, unreadInclusions } from './xinclude.js';
import { parseXml } from './xml.js';

export { teiAuthor, teiTitle } from './tei-header.js';

/** Records about the text, and other forms of words that are read. */
const UNCOUNTED = named('teiHeader standOff facsimile binaryObject rdg sic orig abbr');
const LARGE_SHARE = 0.25;
/** What transcription programs write for a hyphen. Where the break is marked as within a word, no line ends. */
const LINE_END_SIGN = /[¬⸗](?<=[\p{L}\p{M}].)(?:[^\S\n]*\n\s*)?(?=\p{L})/gu;

/** The body of a TEI P5 or TEI.2 edition, or the lines of an ALTO file. */
export function readTei(xml: string): FileText {
  const root = parseXml(xml);
  if (root.name === 'alto') return withoutSigns(readAlto(root));
  if (!['TEI', 'TEI.2', 'teiCorpus', 'teiCorpus.2'].includes(root.name))
    throw new InputError(
      `this XML is not TEI: its root is <${root.name}>, not <TEI> or <TEI.2>. Use a TEI, ALTO or plain text file.`,
    );
  const included = /[<:]include\s/.test(xml) ? replaceInclusions(root, isNeverText) : [];
  const { bodies, outside } = divide(root);
  const spanWarnings = xml.includes('delSpan') ? markDeletedSpans(bodies) : [];
  markNoteCalls(root, bodies);
  const { whole, uncited, warnings } = readBodies(bodies, outside, entriesBesideText(root));
  warnings.push(...spanWarnings);
  if (included.length > 0) {
    const message = unreadInclusions(included);
    if (!hasMoreWords(whole, 0)) throw new InputError(`this TEI file has no text of its own: it ${message}.`);
    warnings.unshift({ code: 'include-not-read', message });
  }
  if (bodies.length === 0) throw new InputError('this TEI file has no <body>, so there is no text to read.');
  return withoutSigns({ whole, uncited, warnings });
}

function withoutSigns({ whole, uncited, warnings }: FileText): FileText {
  const text = unmarked(whole);
  return { whole: text, uncited: uncited === whole ? text : unmarked(uncited), warnings };
}

/** In TEI asterisks and braces mark lacunae and deletions, not citations. */
const unmarked = (text: string): string =>
  text
    .replace(LINE_END_SIGN, '')
    .replace(/\*{2,}/g, ' ')
    .replace(/[*{}]/g, '');

function divide(element: Element): { bodies: Element[]; outside: Element[] } {
  if (element.name === 'body') return { bodies: [element], outside: [] };
  const parts = isNeverText(element) ? [] : elementsOf(element).map(divide);
  const bodies = parts.flatMap((part) => part.bodies);
  if (bodies.length === 0) return { bodies, outside: [element] };
  const loose = { ...element, children: element.children.filter((child) => typeof child === 'string') };
  return { bodies, outside: [loose, ...parts.flatMap((part) => part.outside)] };
}

function readBodies(bodies: Element[], outside: Element[], entries: Set<Element>): FileText {
  const read = (dropsParatext: boolean): FileText & { paratext: Element[] } => {
    const paratext: Element[] = [];
    const entriesMet: Element[] = [];
    const roleInFile = (element: Element): Role => {
      if (dropsParatext && isParatext(element)) {
        paratext.push(element);
        return 'aside';
      }
      if (element.name !== 'app' || !entries.has(element)) return roleOf(element);
      entriesMet.push(element);
      return 'note';
    };
    // Paratext in the body has a warning of its own.
    const isUncounted = (element: Element): boolean =>
      UNCOUNTED.has(element.name) ||
      entries.has(element) ||
      (isParatext(element) && paratext.includes(element));
    const reading = readMarkup(bodies, { roleOf: roleInFile, childrenOf, isUncounted }, outside);
    return { ...reading, warnings: [...reading.warnings, ...lemmaWarnings(entriesMet)], paratext };
  };
  const { paratext, ...reading } = read(true);
  if (paratext.length === 0) return reading;
  // An ancient commentary is itself the work.
  if (!hasMoreWords(reading.whole, 0)) return read(false);
  if (hasMoreWords(reading.whole, mostWordsIn(paratext) / LARGE_SHARE)) return reading;
  const [kept, all] = [reading, read(false)].map(({ whole }) => countWords(whole));
  if (all - kept > LARGE_SHARE * all) {
    const message = `has ${counted(all - kept, 'word')} of ${all} in contents, indexes or commentary, which were left out. If they are the author's, change the type of their <div>`;
    reading.warnings.push({ code: 'much-paratext', message });
  }
  return reading;
}

/** Rendering can join or drop words, but makes no more. */
const mostWordsIn = (nodes: Element['children']): number =>
  nodes.reduce(
    (words, node) => words + (typeof node === 'string' ? countWords(node) : mostWordsIn(node.children)),
    0,
  );
