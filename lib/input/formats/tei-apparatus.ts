// Only under parallel segmentation is the text inside <app>. Under TEI's other two methods it stands outside.
import { counted } from '../../general/phrases.js';
import { countWords } from '../../text/words.js';
import type { TextWarning } from '../warning.js';
import { allText, type Element, elementsOf, findAll } from './tree.js';

/** The entries that add no words. A header speaks for its own document, and a corpus's for those that are silent. */
export function entriesBesideText(
  element: Element,
  inherited?: string,
  found = new Set<Element>(),
): Set<Element> {
  const { name, attributes, children } = element;
  const method = /^(?:TEI|teiCorpus)/.test(name) ? (declaredMethod(element) ?? inherited) : inherited;
  if (name === 'app') {
    const isBeside = method ? !/^parallel/i.test(method) : 'loc' in attributes;
    if (isBeside || isAnchored(element)) return found.add(element);
  }
  for (const child of children) if (typeof child !== 'string') entriesBesideText(child, method, found);
  return found;
}

/** Some editions name another method and yet keep their text in <lem>. Without anchors the two look alike. */
export function lemmaWarnings(entries: Element[]): TextWarning[] {
  const lemmata = entries.filter((entry) => !isAnchored(entry)).flatMap((entry) => findAll(entry, 'lem'));
  const words = countWords(lemmata.map(allText).join(' '));
  const message =
    `has an apparatus that stands beside its text, so ${counted(words, 'word')} in <lem> counted as repeating the text and ${words > 1 ? 'were' : 'was'} left out. ` +
    'If the text is only there, declare <variantEncoding method="parallel-segmentation"/> in the header';
  return words > 0 ? [{ code: 'apparatus-left-out', message }] : [];
}

const isAnchored = ({ attributes }: Element): boolean => 'from' in attributes || 'to' in attributes;

const declaredMethod = (document: Element): string | undefined =>
  elementsOf(document)
    .filter(({ name }) => name === 'teiHeader')
    .flatMap((header) => findAll(header, 'variantEncoding'))
    .at(0)?.attributes.method;
