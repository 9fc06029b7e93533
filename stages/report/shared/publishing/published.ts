// What lies in a report's folder, as against what the store holds.
import path from 'node:path';
import { readIfPresent } from '../../../../pipeline/files/atomic.js';
import { sha256 } from '../../../../pipeline/files/hash.js';
import { displayPath } from '../../../../pipeline/files/walk.js';
import { ObjectStore } from '../../../../pipeline/store/objects.js';
import type { Report } from '../../../../schemas/source/report.js';

export const CRATE = 'ro-crate-metadata.json';
export const SLOT = /<!--slot:(\w+)-->/g;

/** Why the folder does not show this report, if it does not. */
export function whyNotPublished(folder: string, { files }: Report, objects: ObjectStore): string | undefined {
  const isAsStored = (name: string, content: Buffer): boolean => {
    if (name !== 'index.html') return files[name].startsWith(sha256(content));
    // The slots are filled from the run log; all around them must be there.
    const parts = objects
      .bytes(files[name])
      .toString()
      .split(SLOT)
      .filter((_, index) => index % 2 === 0);
    const page = content.toString();
    return (
      page.startsWith(parts[0]) && page.endsWith(parts.at(-1)!) && parts.every((part) => page.includes(part))
    );
  };
  for (const name of [...Object.keys(files), CRATE]) {
    const content = readIfPresent(path.join(folder, name));
    if (!content) return `${displayPath(path.join(folder, name))} is missing`;
    if (name !== CRATE && !isAsStored(name, content))
      return `${displayPath(path.join(folder, name))} is from another run, or was changed`;
  }
  return undefined;
}

/** The files of the report that lies there now. Its crate lists them, and outlives the store. */
export function filesInCrate(folder: string): string[] {
  try {
    const crate = JSON.parse(readIfPresent(path.join(folder, CRATE))!.toString()) as {
      '@graph': { '@type': string; name: string }[];
    };
    return crate['@graph'].filter((entity) => entity['@type'] === 'File').map(({ name }) => String(name));
  } catch {
    return [];
  }
}
