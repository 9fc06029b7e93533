import path from 'node:path';
import { readIfPresent } from '../../pipeline/files/atomic.js';
import { isFolder } from '../../pipeline/files/walk.js';

/** Tells reports/index.html from a page of the user's own. */
export const INDEX_MARK = '<meta name="generator" content="medlatin: studies">';

export function hasStudyIndex(reports: string): boolean {
  const file = path.join(reports, 'index.html');
  return isFolder(reports) && !isFolder(file) && Boolean(readIfPresent(file)?.includes(INDEX_MARK));
}
