import { enlarged } from './count-matrix.js';

/** Numbers the 32-bit hashes of features as they come. A few features in 100,000 share one, which does no harm. */
export class Vocabulary {
  size = 0;
  private hashes: Uint32Array;
  /** Open addressing, two numbers a slot: the hash, and its column plus 1. */
  private slots: Int32Array;
  private shift: number;

  constructor(known: Uint32Array = new Uint32Array()) {
    const bits = Math.max(10, 32 - Math.clz32(known.length));
    this.hashes = new Uint32Array(2 ** bits);
    this.slots = new Int32Array(4 * 2 ** bits);
    this.shift = 31 - bits;
    for (let column = 0; column < known.length; column++) this.columnOf(known[column] | 0);
  }

  get known(): Uint32Array {
    return this.hashes.slice(0, this.size);
  }

  /** −1 if it is not known. */
  find(hash: number): number {
    return this.slots[this.slotOf(hash) + 1] - 1;
  }

  columnOf(hash: number): number {
    const { slots } = this;
    const slot = this.slotOf(hash);
    if (slots[slot + 1] !== 0) return slots[slot + 1] - 1;
    if (this.size === this.hashes.length) return this.grown().columnOf(hash);
    slots[slot] = this.hashes[this.size] = hash;
    return (slots[slot + 1] = ++this.size) - 1;
  }

  /** Where the hash is, or else would go. */
  private slotOf(hash: number): number {
    const { slots } = this;
    let slot = 2 * (Math.imul(hash, 0x9e3779b1) >>> this.shift);
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & (slots.length - 1);
    return slot;
  }

  private grown(): this {
    const { size } = this;
    this.hashes = enlarged(this.hashes, 2 * size);
    this.slots = new Int32Array(2 * this.slots.length);
    this.shift--;
    this.size = 0;
    for (let column = 0; column < size; column++) this.columnOf(this.hashes[column] | 0);
    return this;
  }
}
