import { type CountMatrixBuilder, enlarged, type NamedCounts } from './count-matrix.js';

export const ROOT = 0;

interface Alphabet {
  rankOf(symbol: number): number;
  spell(sequence: readonly number[]): string;
}

/** Numbers sequences of integer symbols. A Map of strings would spend most of featurise on making strings. */
export class NgramTrie {
  private size = 1;
  private parents: Uint32Array = new Uint32Array(1024);
  private symbols: Uint32Array = new Uint32Array(1024);
  /** Open addressing, three numbers a slot: parent, symbol, node. */
  private slots = new Int32Array(3 * 2048);
  private shift = 32 - 11;

  child(parent: number, symbol: number): number {
    const slot = this.find(parent, symbol);
    return this.slots[slot + 2] || this.insert(parent, symbol);
  }

  parentOf(node: number): number {
    return this.parents[node];
  }

  /** The counts of the sequences found in `minRows` rows or more, with columns in dictionary order. */
  columns(builder: CountMatrixBuilder, minRows: number, { rankOf, spell }: Alphabet): NamedCounts {
    const nodes: number[] = [];
    const terms: string[] = [];
    this.walk(rankOf, (node, sequence) => {
      if (builder.rowsWith(node) < minRows) return;
      nodes.push(node);
      terms.push(spell(sequence));
    });
    return { ...builder.finish(nodes), terms };
  }

  private walk(
    rankOf: (symbol: number) => number,
    visit: (node: number, sequence: readonly number[]) => void,
  ): void {
    const firstChild = new Uint32Array(this.size);
    const nextSibling = new Uint32Array(this.size);
    // Packed as rank · size + node, so that the fast numeric sort applies.
    const ranked = new Float64Array(this.size - 1);
    for (let node = 1; node < this.size; node++)
      ranked[node - 1] = rankOf(this.symbols[node]) * this.size + node;
    for (const packed of ranked.sort().reverse()) {
      const node = packed % this.size;
      nextSibling[node] = firstChild[this.parents[node]];
      firstChild[this.parents[node]] = node;
    }
    const sequence: number[] = [];
    const descend = (parent: number): void => {
      for (let node = firstChild[parent]; node !== ROOT; node = nextSibling[node]) {
        sequence.push(this.symbols[node]);
        visit(node, sequence);
        descend(node);
        sequence.pop();
      }
    };
    descend(ROOT);
  }

  private find(parent: number, symbol: number): number {
    const { slots } = this;
    let slot = 3 * (Math.imul(Math.imul(parent, 0x85ebca6b) + symbol, 0x9e3779b1) >>> this.shift);
    while (slots[slot + 2] !== ROOT && (slots[slot] !== parent || slots[slot + 1] !== symbol)) {
      slot = slot + 3 === slots.length ? 0 : slot + 3;
    }
    return slot;
  }

  private insert(parent: number, symbol: number): number {
    if (this.size === this.parents.length) this.grow();
    const node = this.size++;
    this.parents[node] = parent;
    this.symbols[node] = symbol;
    this.place(node);
    return node;
  }

  private place(node: number): void {
    const slot = this.find(this.parents[node], this.symbols[node]);
    this.slots[slot] = this.parents[node];
    this.slots[slot + 1] = this.symbols[node];
    this.slots[slot + 2] = node;
  }

  private grow(): void {
    this.parents = enlarged(this.parents, 2 * this.size);
    this.symbols = enlarged(this.symbols, 2 * this.size);
    this.slots = new Int32Array(2 * this.slots.length);
    this.shift--;
    for (let node = 1; node < this.size; node++) this.place(node);
  }
}
