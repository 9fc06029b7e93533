export type Counts = Uint16Array | Uint32Array;

/** Compressed sparse rows. Within a row, the columns are in no particular order. */
export interface CountMatrix {
  width: number;
  rowStart: Uint32Array;
  columns: Uint32Array;
  counts: Counts;
}

export interface NamedCounts extends CountMatrix {
  terms: string[];
}

/** Collects rows whose columns are known only by provisional numbers. */
export class CountMatrixBuilder {
  private readonly rows: { ids: Uint32Array; counts: Counts }[] = [];
  private tally: Uint32Array = new Uint32Array(1024);
  private touched: Uint32Array = new Uint32Array(1024);
  private touchedCount = 0;
  private frequency: Uint32Array = new Uint32Array(1024);
  private largestCount = 0;

  add(id: number, count: number): void {
    if (id >= this.tally.length) this.grow(2 * id);
    if (this.tally[id] === 0) this.touched[this.touchedCount++] = id;
    this.tally[id] += count;
  }

  endRow(): void {
    const { tally, frequency } = this;
    const ids = this.touched.slice(0, this.touchedCount);
    let largest = 0;
    for (let at = 0; at < ids.length; at++) largest = Math.max(largest, tally[ids[at]]);
    const counts = countsUpTo(largest, ids.length);
    for (let at = 0; at < ids.length; at++) {
      counts[at] = tally[ids[at]];
      tally[ids[at]] = 0;
      frequency[ids[at]]++;
    }
    this.largestCount = Math.max(this.largestCount, largest);
    this.rows.push({ ids, counts });
    this.touchedCount = 0;
  }

  rowsWith(id: number): number {
    return id < this.frequency.length ? this.frequency[id] : 0;
  }

  /** `keptIds` lists the provisional numbers in their final column order. */
  finish(keptIds: readonly number[]): CountMatrix {
    const columnOf = new Int32Array(this.tally.length).fill(-1);
    let entries = 0;
    keptIds.forEach((id, column) => {
      columnOf[id] = column;
      entries += this.rowsWith(id);
    });
    const rowStart = new Uint32Array(this.rows.length + 1);
    const columns = new Uint32Array(entries);
    const counts = countsUpTo(this.largestCount, entries);
    let filled = 0;
    for (const [index, row] of this.rows.entries()) {
      for (let at = 0; at < row.ids.length; at++) {
        const column = columnOf[row.ids[at]];
        if (column < 0) continue;
        columns[filled] = column;
        counts[filled++] = row.counts[at];
      }
      rowStart[index + 1] = filled;
    }
    return { width: keptIds.length, rowStart, columns, counts };
  }

  private grow(size: number): void {
    this.tally = enlarged(this.tally, size);
    this.touched = enlarged(this.touched, size);
    this.frequency = enlarged(this.frequency, size);
  }
}

export function enlarged(array: Uint32Array, size: number): Uint32Array {
  const larger = new Uint32Array(size);
  larger.set(array);
  return larger;
}

function countsUpTo(largest: number, length: number): Counts {
  return largest <= 0xffff ? new Uint16Array(length) : new Uint32Array(length);
}
