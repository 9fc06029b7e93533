import fs from 'node:fs';
import { without } from '../../lib/general/groups.js';
import { PLACES, type Places, RUN, type RunRecord } from '../../schemas/source/history.js';
import type { Content } from '../files/atomic.js';
import { hashOf, sha256 } from '../files/hash.js';
import { encode } from '../store/formats.js';
import { hashIn, type ObjectStore } from '../store/objects.js';
import { differenceOf } from './difference.js';
import { type History, type NumberedEntry, unlessDamaged } from './history.js';
import { baselineOf, openEntry } from './opened-run.js';
import { causesOf } from './wording.js';

export interface FinishedRun {
  owner: string;
  record: RunRecord;
  places: Places;
  /** The artifact of its numbers. */
  numbers: string;
  /** Of one of its files. */
  content(sha256: string): Uint8Array;
}

/** The same for runs that read the same texts with the same settings. */
export const questionDigest = ({ files, study, choice }: RunRecord): string =>
  hashOf([files.map(({ file, sha256: hash }) => [file, hash]), study, choice]);

/** Adds a run to the history, unless it is the last of its kind over again. Returns its entry, and its record as stored. */
export function keepRun(
  history: History,
  objects: ObjectStore,
  run: FinishedRun,
): { entry: NumberedEntry; stored: string } {
  const { owner, record } = run;
  const { name, complete, digest, headline } = record;
  const stored = encode(RUN, record);
  const places = encode(PLACES, run.places);
  const identity = hashOf([questionDigest(record), record.code, digest]);
  const kept = { owner, identity, run: sha256(stored), places: sha256(places) };
  const numbers = hashIn(run.numbers);
  // A whole run after a partial one is no news. A partial one is, once a whole one has come between.
  const last = history.last(name, (other) => other.complete || !complete);
  const isKept = last?.kept?.identity === identity;
  const parts = new Map<string, () => Content>([
    ...record.files.map(({ sha256: hash }) => [hash, () => run.content(hash)] as const),
    [kept.run, () => stored],
    [kept.places, () => places],
    [numbers, () => objects.bytes(run.numbers)],
  ]);
  // Only a new run checks what is there already, which would double the time of an idle one.
  for (const [hash, content] of parts)
    if (!isKept || !fs.existsSync(history.filePath(hash))) history.put(content(), hash);
  // Its texts may have moved, or its artifacts have been made anew.
  const entry = isKept
    ? { ...without(last, 'kind', 'version'), kept, numbers }
    : withChanges(history, {
        name,
        number: history.nextNumber(name),
        date: new Date().toISOString(),
        headline,
        complete,
        digest,
        changes: [],
        texts: [],
        numbers,
        kept,
      });
  history.write(entry);
  return { entry, stored };
}

function withChanges(history: History, entry: NumberedEntry): NumberedEntry {
  const baseline = baselineOf(history, entry);
  const difference =
    baseline && unlessDamaged(() => differenceOf(openEntry(history, baseline), openEntry(history, entry)));
  return difference
    ? {
        ...entry,
        changes: causesOf(difference),
        texts: difference.texts.map(({ file, change }) => ({ file, change })),
      }
    : entry;
}
