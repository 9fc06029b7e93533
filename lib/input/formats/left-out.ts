// Whatever the reason for which a reader passes over text, the user is told when it is much of the file.
import { named } from '../../general/groups.js';
import { counted, listed, whole } from '../../general/phrases.js';
import { sum } from '../../numeric/elementary.js';
import { countWords, hasMoreWords } from '../../text/words.js';
import type { TextWarning } from '../warning.js';
import type { Element } from './tree.js';

type Nodes = Element['children'];

/** Nodes that were passed over in an element of this name (or description, in words), and those, if any, that were read in their place. */
export interface Omission {
  name: string;
  nodes: Nodes;
  instead?: Nodes;
  isNote?: boolean;
}

export const MUCH_LEFT_OUT = 'much-left-out';

const LARGE_SHARE = 1 / 3;
/** A critical edition's notes often come near its text in length. */
const LARGE_SHARE_WITH_NOTES = 1 / 2;
/** A heading can outweigh an epigram. */
const FEWEST_WORDS = 10;
const NAMES_SHOWN = 3;

/** What neither a browser nor a word processor shows: code, settings, field codes, and second copies of a drawing. */
const UNSEEN = named(
  'head title script style template noscript instrText delInstrText binData binary-data Fallback tracked-changes',
);

export const isUnseen = ({ name, attributes }: Element): boolean =>
  UNSEEN.has(name) || 'hidden' in attributes;

export function leftOutWarnings(
  kept: string,
  omissions: Omission[],
  isUncounted: (element: Element) => boolean,
): TextWarning[] {
  const wordsIn = (nodes: Nodes): number => {
    let words = 0;
    for (const node of nodes)
      words += typeof node === 'string' ? countWords(node) : isUncounted(node) ? 0 : wordsIn(node.children);
    return words;
  };
  const byName = new Map<string, number>();
  let inNotes = 0;
  for (const { name, nodes, instead = [], isNote } of omissions) {
    const words = wordsIn(nodes) - wordsIn(instead);
    if (words <= 0) continue;
    byName.set(name, (byName.get(name) ?? 0) + words);
    if (isNote) inNotes += words;
  }
  const lost = sum([...byName.values()]);
  const leastQuietTotal = Math.max((lost - inNotes) / LARGE_SHARE, lost / LARGE_SHARE_WITH_NOTES);
  if (lost < FEWEST_WORDS || hasMoreWords(kept, leastQuietTotal - lost)) return [];
  const most = [...byName]
    .sort(([, first], [, second]) => second - first)
    .slice(0, NAMES_SHOWN)
    .map(([name, words]) => `${name.includes(' ') ? name : `<${name}>`} (${whole(words)})`);
  const message =
    `has ${counted(lost, 'word')} of ${whole(lost + countWords(kept))} that were left out, most of them in ${listed(most)}. ` +
    "If they are the author's, make them ordinary paragraphs of the text, or save it as plain text";
  return [{ code: MUCH_LEFT_OUT, message }];
}
