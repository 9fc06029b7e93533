// The letter or number that calls a note is often encoded apart from it, as a raised <hi> or a <ref>.
import { allText, type Element, findAll } from './tree.js';

/** As a, aa, a-a, (b), 12 or 12a. Other raised letters are the end of their word. */
const MARK = /^[([]?(?:(\p{L})\1?|\d+[a-z]?)(?:\s?[-–,]\s?(?:\p{L}|\d+))*[)\]]?$/u;
const RAISED = /(?<![a-z])(?:sup|super|superscript|raised)(?![a-z])/i;
const OF_A_NOTE = /note|^fn|^app/i;
/** No word, so a raised letter completes it, as in qⁱ. */
const CONSONANTS = /(?:^|\P{L})[b-df-hj-np-tx]+$/u;
const LONGEST_CLUSTER = 8;

/** Makes each mark a <note>. */
export function markNoteCalls(root: Element, bodies: Element[]): void {
  const raisedRenditions = new Set(
    findAll(root, 'rendition')
      .filter((rendition) => RAISED.test(allText(rendition)))
      .map(({ attributes }) => `#${attributes['xml:id']}`),
  );
  const isRaised = ({ attributes: { rend = '', style = '', rendition = '' } }: Element): boolean =>
    RAISED.test(`${rend} ${style} ${rendition}`) ||
    rendition.split(/\s+/).some((pointer) => raisedRenditions.has(pointer));

  const isCall = (element: Element, before: string, after: Element | string = ''): boolean => {
    const { name, attributes } = element;
    if (name !== 'ref' && !(name === 'hi' && isRaised(element))) return false;
    const mark = shownText(element).trim();
    if (!MARK.test(mark)) return false;
    if (name === 'hi') {
      const start = before.slice(-LONGEST_CLUSTER);
      const isWithinWord = /\p{L}$/u.test(start) && typeof after === 'string' && /^\p{Ll}/u.test(after);
      return !(/^\p{Ll}+$/u.test(shownText(element)) && (isWithinWord || CONSONANTS.test(start)));
    }
    // A capital that stands free may be a linked name or numeral.
    return !/^\p{Lu}/u.test(mark) || /\S$/.test(before) || OF_A_NOTE.test(attributes.type ?? '');
  };

  let before = '';
  const walk = (element: Element): void => {
    for (const [at, child] of element.children.entries()) {
      if (typeof child === 'string') before = child;
      else if (isCall(child, before, element.children[at + 1])) child.name = 'note';
      else if (child.name === 'abbr' || child.name === 'expan') before = '.';
      else walk(child);
    }
  };
  bodies.forEach(walk);
}

const shownText = (node: Element | string): string =>
  typeof node === 'string' ? node : node.name === 'note' ? '' : node.children.map(shownText).join('');
