import { byCodePoint } from '../general/code-points.js';
import { ngramTokensAsRun } from '../text/words.js';
import type { BlockCounter, CountingRules } from './block.js';
import { CountMatrixBuilder } from './count-matrix.js';
import { NgramTrie, ROOT } from './ngram-trie.js';

/** Word 1- and 2-grams. Bigrams cross sentence ends. */
export function wordNgrams({ protocol }: CountingRules): BlockCounter {
  const builder = new CountMatrixBuilder();
  const trie = new NgramTrie();
  const symbolOf = new Map<string, number>();
  // The trie grows far past the cache, so single words skip it.
  const nodeOf: number[] = [];
  return {
    addRow(row) {
      let previous = ROOT;
      for (const token of protocol === 'as-run' ? ngramTokensAsRun(row.text) : row.words) {
        let symbol = symbolOf.get(token);
        if (symbol === undefined) symbolOf.set(token, (symbol = symbolOf.size));
        if (previous !== ROOT) builder.add(trie.child(previous, symbol), 1);
        previous = nodeOf[symbol] ??= trie.child(ROOT, symbol);
        builder.add(previous, 1);
      }
      builder.endRow();
    },
    finish(minRows) {
      const tokens = [...symbolOf.keys()];
      const rank = new Uint32Array(tokens.length);
      tokens.toSorted(byCodePoint).forEach((token, index) => (rank[symbolOf.get(token)!] = index));
      // The space sorts before every letter, so the order of token sequences is that of the joined terms.
      return trie.columns(builder, minRows, {
        rankOf: (symbol) => rank[symbol],
        spell: ([first, second]) =>
          second === undefined ? tokens[first] : `${tokens[first]} ${tokens[second]}`,
      });
    },
  };
}
