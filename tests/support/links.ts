import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { decodeHTML } from 'entities/decode';
import { filesIn } from './rig.js';

/** The links in a folder's pages and figures that would lead nowhere if that folder alone were sent to someone. */
export function deadLinks(folder: string): string[] {
  const files = new Set(filesIn(folder).map((name) => path.join(folder, name)));
  return [...files]
    .filter((file) => /\.(?:html|svg)$/.test(file))
    .flatMap((file) =>
      [...fs.readFileSync(file, 'utf8').matchAll(/<[a-z][^<>]*>/g)]
        .flatMap(([tag]) => [...tag.matchAll(/[ :](?:href|src)="([^"]*)"|url\((#[^)]*)\)/g)])
        .map(([, link, reference]) => decodeHTML(link ?? reference))
        .filter((link) => {
          const url = new URL(link, pathToFileURL(file));
          if (url.protocol !== 'file:') return false;
          const target = fileURLToPath(url);
          const id = decodeURIComponent(url.hash.slice(1));
          return (
            !files.has(target) || (id !== '' && !fs.readFileSync(target, 'utf8').includes(` id="${id}"`))
          );
        })
        .map((link) => `${path.relative(folder, file)}: ${link}`),
    );
}
