import fs from 'node:fs';
import path from 'node:path';
import { History } from '../../pipeline/history/history.js';
import { Store } from '../../pipeline/store/store.js';
import type { Study } from './load.js';

/** A study's place in a work folder. */
export interface Place {
  /** Of its run log, and of its folder under reports/. */
  name: string;
  owner: string;
  folder: string;
}

/** Two study files may have one name. The first keeps it for as long as its file exists, and the next gets a number. */
export function placeOf(study: Study, store: Store): Place {
  const isFile = path.isAbsolute(study.identity);
  const home = fs.existsSync(store.workFolder) ? fs.realpathSync(store.workFolder) : store.workFolder;
  const owner = isFile ? `file ${path.relative(home, study.identity)}` : study.identity;
  const isAlive = (other: string): boolean =>
    !other.startsWith('file ') || fs.existsSync(path.resolve(home, other.slice('file '.length)));
  const taken: { name: string; holder?: string }[] = [];
  do {
    const name = taken.length === 0 ? study.name : `${study.name}-${taken.length + 1}`;
    taken.push({
      name,
      holder: store.readLog(name).owner ?? new History(store.workFolder).last(name)?.kept?.owner,
    });
  } while (taken.at(-1)!.holder !== undefined);
  const { name } =
    taken.find(({ holder }) => holder === owner) ?? taken.find(({ holder }) => !holder || !isAlive(holder))!;
  return { name, owner, folder: path.join(store.workFolder, 'reports', name) };
}
