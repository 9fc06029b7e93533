// A <delSpan> deletes all from its own place to the end of the element that it points to, across any structure.
import { counted } from '../../general/phrases.js';
import type { TextWarning } from '../warning.js';
import { isNeverText } from './tei-elements.js';
import type { Element } from './tree.js';

/** Puts the text of each span into <del>. */
export function markDeletedSpans(bodies: Element[]): TextWarning[] {
  const texts: [parent: Element, at: number][] = [];
  /** Each span as the places in `texts` where it starts and ends. */
  const spans: [start: number, end: number][] = [];
  const startsByTarget = new Map<string, number[]>();
  const walk = (element: Element, isRead: boolean): void => {
    const { name, attributes, children } = element;
    if (name === 'delSpan' && isRead) {
      const target = (attributes.spanTo ?? attributes.to ?? '').trim().replace(/^#/, '');
      if (!startsByTarget.has(target)) startsByTarget.set(target, []);
      startsByTarget.get(target)!.push(texts.length);
    }
    children.forEach((child, at) => {
      // What one witness or a note deletes is still in the text.
      if (typeof child !== 'string') walk(child, isRead && child.name !== 'rdg' && !isNeverText(child));
      else if (startsByTarget.size > 0 && child.trim() !== '') texts.push([element, at]);
    });
    const id = attributes['xml:id'] ?? attributes.id;
    for (const start of startsByTarget.get(id) ?? []) spans.push([start, texts.length]);
    startsByTarget.delete(id);
  };
  for (const body of bodies) walk(body, true);

  let next = 0;
  for (const [start, end] of spans.sort(([a], [b]) => a - b))
    for (next = Math.max(next, start); next < end; next++) {
      const [{ children }, at] = texts[next];
      children[at] = { name: 'del', attributes: {}, children: [children[at]] };
    }

  const endless = [...startsByTarget.values()].flat().length;
  const message = `has ${counted(endless, 'deletion')} by <delSpan> without an end, so the deleted words were kept. Let spanTo name the xml:id of a later element of the body`;
  return endless > 0 ? [{ code: 'deletion-kept', message }] : [];
}
