// A table's delimiter is not known, and its header may stand below a title or a note.
import { parse } from 'csv-parse/sync';

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_ABOVE_HEADER = 20;
const MOST_LINES_IN_HEADER = 200;

export interface PossibleHeader {
  cells: string[];
  delimiter: string;
  /** From 1. They differ where a quoted cell holds a line break. */
  firstLine: number;
  lastLine: number;
}

/** Each of the first records as each delimiter would divide it, likeliest first. */
export function* possibleHeaders(lines: string[]): Generator<PossibleHeader> {
  for (let above = 0; above < Math.min(lines.length, LINES_ABOVE_HEADER);) {
    const readings = (allowsStrayQuotes: boolean): PossibleHeader[] =>
      DELIMITERS.flatMap((delimiter) => recordBelow(lines, above, delimiter, allowsStrayQuotes) ?? []);
    const wellFormed = readings(false);
    yield* wellFormed;
    // Last, since a wrong delimiter makes good quotes look stray.
    yield* readings(true).filter(({ delimiter }) => !wellFormed.some((each) => each.delimiter === delimiter));
    above = Math.max(above + 1, ...wellFormed.map(({ lastLine }) => lastLine));
  }
}

function recordBelow(
  lines: string[],
  above: number,
  delimiter: string,
  allowsStrayQuotes: boolean,
): PossibleHeader | undefined {
  try {
    const [first] = parse(lines.slice(above, above + MOST_LINES_IN_HEADER).join('\n'), {
      delimiter,
      info: true,
      trim: true,
      to: 1,
      relax_quotes: allowsStrayQuotes,
    }) as unknown as { record: string[]; info: { lines: number } }[];
    return (
      first && { cells: first.record, delimiter, firstLine: above + 1, lastLine: above + first.info.lines }
    );
  } catch {
    return undefined;
  }
}
