// What lies in a report's folder, as against what the store holds.
import path from 'node:path';
import { decodeHTML } from 'entities/decode';
import { readIfPresent } from '../../../../pipeline/files/atomic.js';
import { sha256 } from '../../../../pipeline/files/hash.js';
import { displayPath } from '../../../../pipeline/files/walk.js';
import { ObjectStore } from '../../../../pipeline/store/objects.js';
import type { Report } from '../../../../schemas/source/report.js';

export const CRATE = 'ro-crate-metadata.json';
export const RUN_FILE = 'run.json';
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

/** The files that are missing, or have another hash than the given one. */
export const changedFiles = (folder: string, hashes: Record<string, string>): string[] =>
  Object.keys(hashes).filter((name) => {
    const present = readIfPresent(path.join(folder, name));
    return !present || sha256(present) !== hashes[name];
  });

/** A crate outlives the store. Nothing from one that cannot be read. */
function entitiesIn(crate?: Buffer): Record<string, unknown>[] {
  try {
    return (JSON.parse(crate!.toString()) as { '@graph': Record<string, unknown>[] })['@graph'].filter(
      Boolean,
    );
  } catch {
    return [];
  }
}

export const hashesInCrate = (crate?: Buffer): Record<string, string> =>
  Object.fromEntries(
    entitiesIn(crate)
      .filter((entity) => entity['@type'] === 'File')
      .map(({ name, sha256: hash }) => [String(name), String(hash)]),
  );

export const dateInCrate = (crate?: Buffer): string | undefined =>
  entitiesIn(crate)
    .map(({ datePublished }) => datePublished)
    .find((date) => typeof date === 'string');

/** What a report's page says that it shows, whichever release wrote it. */
export function headingsIn(page?: Buffer): { title: string; headline: string } {
  const [title, headline] = [/<h1>([^<]*)/, /<h2 id="answer">([^<]*)/].map((pattern) =>
    decodeHTML(pattern.exec(page?.toString() ?? '')?.[1] ?? ''),
  );
  return { title, headline };
}
