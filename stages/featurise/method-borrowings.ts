import { findBorrowings } from '../../lib/borrowing/borrowings.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { BORROWINGS } from '../../schemas/source/methods/attribution.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';

type Inputs = Record<'reading' | 'source' | 'printed', (typeof CLEAN_TEXT)[]>;

export const run: Step<{ sources: string[] }, Inputs, { main: typeof BORROWINGS }> = ({ sources }, io) => {
  const [readings, texts, printed] = (['reading', 'source', 'printed'] as const).map((name) =>
    io.list(name).map((input) => () => io.read(CLEAN_TEXT, input).text),
  );
  const found = findBorrowings(
    readings.map((read) => read()),
    sources.map((name, at) => ({ name, text: texts[at], printed: printed[at] })),
  );
  return { main: io.write(BORROWINGS, { readings: found }) };
};
