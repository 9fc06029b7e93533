import { InputError } from '../errors.js';

const PAGE_BYTES = 65536;
const MAX_BYTES = 2 ** 32 - PAGE_BYTES;
const CACHE_LINE = 64;

/** A WebAssembly kernel with its memory. The memory only grows, so it is laid out anew for each use. */
export class Arena<Kernel> {
  readonly kernel: Kernel;
  words = new Uint32Array();
  floats = new Float32Array();
  private readonly memory: WebAssembly.Memory;

  constructor(base64: string) {
    const module = new WebAssembly.Module(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
    const { exports } = new WebAssembly.Instance(module);
    this.kernel = exports as Kernel;
    this.memory = exports.memory as WebAssembly.Memory;
  }

  /** Places regions of these sizes in bytes one after another, from address 0. Earlier views of the memory are void. */
  layOut<Region extends string>(sizes: Record<Region, number>): Record<Region, number> {
    const addresses = { ...sizes };
    let end = 0;
    for (const region in sizes) {
      addresses[region] = end;
      end += CACHE_LINE * Math.ceil(sizes[region] / CACHE_LINE);
    }
    if (end > MAX_BYTES)
      throw new InputError(
        "This corpus needs more than the solver's 4 GiB. Lower selectionRatio, or use fewer texts.",
      );
    const missing = end - this.memory.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE_BYTES));
    this.words = new Uint32Array(this.memory.buffer);
    this.floats = new Float32Array(this.memory.buffer);
    return addresses;
  }

  wordsAt(address: number, length: number): Uint32Array {
    return this.words.subarray(address / 4, address / 4 + length);
  }

  floatsAt(address: number, length: number): Float32Array {
    return this.floats.subarray(address / 4, address / 4 + length);
  }

  doublesAt(address: number, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, address, length);
  }

  copyTo(address: number, { buffer, byteOffset, byteLength }: ArrayBufferView): void {
    new Uint8Array(this.memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), address);
  }

  clear(from: number, to: number): void {
    this.words.fill(0, from / 4, to / 4);
  }
}
