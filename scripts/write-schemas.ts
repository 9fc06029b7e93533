import { fs } from 'zx';
import { SCHEMAS } from '../schemas/source/all.js';

/** The TypeScript definitions are the one source; these files are for editors and other programs. */
export function writeSchemas(): void {
  for (const [name, schema] of Object.entries(SCHEMAS)) {
    const json = { $schema: 'http://json-schema.org/draft-07/schema#', title: name, ...schema };
    fs.writeJsonSync(`schemas/${name}.schema.json`, json, { spaces: 2 });
  }
}
