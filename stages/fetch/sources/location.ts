import path from 'node:path';
import { InputError } from '../../../lib/errors.js';
import { expandHome } from '../../../pipeline/files/walk.js';

const DOI =
  /^(?:doi: ?|(?:https?:\/\/)?(?:(?:dx\.|www\.)?doi\.org|zenodo\.org\/doi)\/)?(10\.\d{4,9})(?:\/|%2F)([^?#]+?)\/?(?:[?#].*)?$/i;

export const isUrl = (source: string): boolean => /^https?:\/\//i.test(source);

export const isRemote = (source: string): boolean => isUrl(source) || DOI.test(source.trim());

/** A URL, or an absolute path. A Zenodo DOI holds the number of its record, so no resolver is asked. */
export function locateSource(source: string, from = '.'): string {
  const [, prefix, suffix] = DOI.exec(source.trim()) ?? [];
  if (!prefix) return isUrl(source) ? source : path.resolve(from, expandHome(source));
  const record = prefix === '10.5281' && /^zenodo\.(\d+)$/i.exec(suffix)?.[1];
  if (record) return `https://zenodo.org/records/${record}`;
  throw new InputError(
    `${source}: only a Zenodo DOI can be a source. Open this one in a browser, and name the zip or its URL.`,
  );
}
