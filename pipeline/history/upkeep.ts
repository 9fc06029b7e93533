// What `check` and `gc` do to the history.
import fs from 'node:fs';
import path from 'node:path';
import { PLACES, RUN } from '../../schemas/source/history.js';
import { NUMBERS } from '../../schemas/source/numbers.js';
import { describeError } from '../errors.js';
import { isFolder } from '../files/walk.js';
import { type History, labelOf, type NumberedEntry } from './history.js';

const allRuns = (history: History): { name: string; number: number }[] =>
  history.names().flatMap((name) => history.numbers(name).map((number) => ({ name, number })));

const textsOf = (history: History, entry: NumberedEntry): { file: string; sha256: string }[] =>
  entry.kept ? history.read(RUN, entry.kept.run, entry).files : [];

export function checkHistory(history: History): { runs: number; problems: string[] } {
  const runs = allRuns(history);
  const intact = new Set<string>();
  const problems = runs.flatMap(({ name, number }) => {
    try {
      const entry = history.entry(name, number);
      history.read(NUMBERS, entry.numbers, entry);
      if (entry.kept) history.read(PLACES, entry.kept.places, entry);
      for (const { file, sha256 } of textsOf(history, entry))
        if (!intact.has(sha256) && history.require(sha256, entry, file)) intact.add(sha256);
      return [];
    } catch (error) {
      return describeError(error);
    }
  });
  return { runs: runs.length, problems };
}

/** The files that no run needs but the `dropped` ones. While a run is damaged, nobody can tell which it needs. */
export function unneededFiles(history: History, dropped: string[]): string[] {
  const needed = new Set<string>();
  for (const run of allRuns(history).filter((each) => !dropped.includes(labelOf(each))))
    try {
      const entry = history.entry(run.name, run.number);
      const { numbers, kept } = entry;
      for (const hash of [
        numbers,
        ...(kept ? [kept.run, kept.places] : []),
        ...textsOf(history, entry).map(({ sha256 }) => sha256),
      ])
        needed.add(history.filePath(hash));
    } catch {
      return [];
    }
  const { fileFolder } = history;
  return (isFolder(fileFolder) ? fs.readdirSync(fileFolder) : [])
    .map((name) => path.join(fileFolder, name))
    .filter((file) => !needed.has(file));
}
