// Writes lib/seams/data/. It takes the same two archives as count-reference.ts, and needs the close ratio fitted.
import fs from 'node:fs';
import { openReference } from './reference-works.js';
import { fitSeams } from './seams/record.js';

for (const [name, data] of Object.entries(fitSeams(openReference(process.argv.slice(2))))) {
  const lines = Object.entries({ version: 1, ...data }).map(
    ([key, part]) => `"${key}":${JSON.stringify(part)}`,
  );
  fs.writeFileSync(`lib/seams/data/${name}.json`, `{${lines.join(',\n')}}\n`);
}
