import fs from 'node:fs';
import path from 'node:path';
import { SHARED } from './needs.js';

export const reference = (name) =>
  JSON.parse(fs.readFileSync(path.join(SHARED, 'reference/earlier-methods', `${name}.json`), 'utf8'));

export const corpusPath = (...parts) => path.join(SHARED, 'corpora', ...parts);

/** The texts under a folder, by their path within it and without the extension. */
export const readCorpus = (...parts) =>
  new Map(
    fs
      .readdirSync(corpusPath(...parts), { recursive: true })
      .filter((name) => name.endsWith('.txt'))
      .sort()
      .map((name) => [
        name.slice(0, -4).replaceAll(path.sep, '/'),
        fs.readFileSync(corpusPath(...parts, name), 'utf8'),
      ]),
  );

export const spacedWords = (text) => text.trim().split(/\s+/);
