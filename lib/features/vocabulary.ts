/** Numbers the 32-bit hashes of features as they come. A few features in 100,000 share one, which does no harm. */
export class Vocabulary {
  size = 0;
  private hashes = new Uint32Array(1);
  /** Open addressing, two numbers a slot: the hash, and its column plus 1. */
  private slots = new Int32Array(4);
  private shift = 31;

  constructor(known: Uint32Array = new Uint32Array()) {
    this.number(new Int32Array(known));
  }

  get known(): Uint32Array {
    return this.hashes.slice(0, this.size);
  }

  /** −1 if it is not known. */
  find(hash: number): number {
    return this.slots[this.slotOf(hash) + 1] - 1;
  }

  columnOf(hash: number): number {
    this.makeRoom(1);
    return this.enter(hash);
  }

  /** Turns each hash into its column. In a short loop, the look-ups in a large table wait for the memory side by side. */
  number(hashes: Int32Array): void {
    this.makeRoom(hashes.length);
    for (let at = 0; at < hashes.length; at++) hashes[at] = this.enter(hashes[at]);
  }

  /** Where the hash is, or else would go. */
  private slotOf(hash: number): number {
    const { slots } = this;
    let slot = 2 * (Math.imul(hash, 0x9e3779b1) >>> this.shift);
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & (slots.length - 1);
    return slot;
  }

  private enter(hash: number): number {
    const { slots } = this;
    const slot = this.slotOf(hash);
    if (slots[slot + 1] === 0) {
      slots[slot] = this.hashes[this.size] = hash;
      slots[slot + 1] = ++this.size;
    }
    return slots[slot + 1] - 1;
  }

  private makeRoom(more: number): void {
    if (this.size + more <= this.hashes.length) return;
    const { known } = this;
    const bits = Math.max(10, 32 - Math.clz32(this.size + more));
    this.hashes = new Uint32Array(2 ** bits);
    this.slots = new Int32Array(4 * 2 ** bits);
    this.shift = 31 - bits;
    this.size = 0;
    this.number(new Int32Array(known));
  }
}
