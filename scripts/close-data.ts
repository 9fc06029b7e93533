import fs from 'node:fs';

/** Writes a file of lib/attribution/close/data/, with an entry to a line, so that a change shows in a diff. */
export function writeCloseData(name: string, parts: Record<string, object>): void {
  const lines = Object.entries(parts).map(([key, part]) => {
    const entries = Array.isArray(part)
      ? `[\n${part.map((entry) => JSON.stringify(entry)).join(',\n')}\n]`
      : `{\n${Object.entries(part)
          .map((entry) => entry.map((each) => JSON.stringify(each)).join(':'))
          .join(',\n')}\n}`;
    return `"${key}":${entries}`;
  });
  fs.writeFileSync(`lib/attribution/close/data/${name}.json`, `{"version":1,\n${lines.join(',\n')}}\n`);
}
