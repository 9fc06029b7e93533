import fs from 'node:fs';
import path from 'node:path';
import { createAtomically, readIfPresent } from '../../pipeline/files/atomic.js';
import { walk } from '../../pipeline/files/walk.js';
import { STUDY_FILE } from '../runs/layout.js';
import type { Choice } from '../study/choice.js';
import { loadStudy, type Study } from '../study/load.js';
import { assertConfined } from './confinement.js';
import type { Deposit } from './open.js';
import { PARTS } from './parts.js';

const LONGEST_NAME = 80;

/** Writes all but the artifacts into a folder of the work folder that is new, or holds nothing but these very files. */
export function unpackDeposit(
  deposit: Deposit,
  workFolder: string,
): { folder: string; study: Study; choice: Choice } {
  assertConfined(deposit);
  const { files, shownAs, run } = deposit;
  const stem = path.parse(shownAs).name.replace(/^\.+/, '').slice(0, LONGEST_NAME) || 'deposit';
  const canTake = (folder: string): boolean =>
    !fs.existsSync(folder) ||
    (fs.statSync(folder).isDirectory() &&
      walk(folder, Infinity).files.every(({ name }) =>
        files.get(name)?.equals(readIfPresent(path.join(folder, name))!),
      ));
  let folder = path.join(workFolder, 'data', 'deposits', stem);
  for (let copy = 2; !canTake(folder); copy++) folder = path.join(path.dirname(folder), `${stem}-${copy}`);
  for (const [name, content] of files)
    if (!fs.existsSync(path.join(folder, name))) createAtomically(path.join(folder, name), content);
  const choice = { corpus: [], author: [], learner: [], method: [], ...run?.record?.choice };
  return { folder, study: loadStudy(path.join(folder, PARTS.study, STUDY_FILE)), choice };
}
