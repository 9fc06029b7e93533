import type { BlockCounter, CountingRules } from './block.js';
import { CountMatrixBuilder, enlarged } from './count-matrix.js';
import { NgramTrie, ROOT } from './ngram-trie.js';

const SHORTEST = 3;
const LONGEST = 5;
const GAP = -1;
const TERM_CHARACTER = /[\p{L}\p{N}_]/u;

/** Character 3-, 4- and 5-grams of the words joined by `_`. */
export function charNgrams({ protocol }: CountingRules): BlockCounter {
  const builder = new CountMatrixBuilder();
  const trie = new NgramTrie();

  /** An n-gram with punctuation in it counts as its runs of two or more other characters. */
  function addRuns(symbols: Int32Array, from: number, to: number): void {
    let node = ROOT;
    let length = 0;
    for (let at = from; at <= to; at++) {
      if (at < to && symbols[at] !== GAP) {
        node = trie.child(node, symbols[at]);
        length++;
        continue;
      }
      if (length >= 2) builder.add(node, 1);
      node = ROOT;
      length = 0;
    }
  }

  /** Counts the n-grams that begin at `start`, and returns the node of the longest if it is a whole 5-gram. */
  function addAt(symbols: Int32Array, start: number): number {
    const longest = Math.min(LONGEST, symbols.length - start);
    let node = ROOT;
    let length = 0;
    while (length < longest && symbols[start + length] !== GAP) {
      node = trie.child(node, symbols[start + length]);
      if (++length >= SHORTEST) builder.add(node, 1);
    }
    for (let size = Math.max(length + 1, SHORTEST); size <= longest; size++)
      addRuns(symbols, start, start + size);
    return length === LONGEST ? node : ROOT;
  }

  /** For a 5-gram, the node of its last four characters, once known. It saves four look-ups in five. */
  let suffixes: Uint32Array = new Uint32Array(1024);

  return {
    addRow({ words }) {
      const symbols = toSymbols(words.join('_'), protocol === 'as-run');
      for (let start = 0, previous = ROOT; start + SHORTEST <= symbols.length; start++) {
        const prefix = suffixes[previous];
        const last = start + LONGEST <= symbols.length ? symbols[start + LONGEST - 1] : GAP;
        let node: number;
        if (prefix !== ROOT && last !== GAP) {
          node = trie.child(prefix, last);
          builder.add(trie.parentOf(prefix), 1);
          builder.add(prefix, 1);
          builder.add(node, 1);
        } else {
          node = addAt(symbols, start);
          if (previous !== ROOT) suffixes[previous] = trie.parentOf(node);
        }
        if (node >= suffixes.length) suffixes = enlarged(suffixes, 2 * node);
        previous = node;
      }
      builder.endRow();
    },
    finish: (minRows) =>
      trie.columns(builder, minRows, {
        rankOf: (symbol) => symbol,
        spell: (sequence) => String.fromCodePoint(...sequence),
      }),
  };
}

function toSymbols(text: string, mayHoldPunctuation: boolean): Int32Array {
  const symbols = new Int32Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at)!;
    if (code > 0xffff) at++;
    const isCommon = (code >= 0x61 && code <= 0x7a) || code === 0x5f;
    const isGap = !isCommon && mayHoldPunctuation && !TERM_CHARACTER.test(String.fromCodePoint(code));
    symbols[length++] = isGap ? GAP : code;
  }
  return symbols.subarray(0, length);
}
