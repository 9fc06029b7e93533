import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import lockfile from 'proper-lockfile';
import { errorCode } from '../errors.js';
import { readIfPresent } from '../files/atomic.js';
import type { Store } from './store.js';

/** A lock that its holder has not refreshed for this long is free, whichever machine held it. */
const STALE_MS = 15_000;
const RETRY_MS = 200;

/** Keeps runs and gc in one work folder apart. The store itself is safe without it; reports, logs and gc are not. */
export async function withLock<Result>(
  store: Store,
  notify: (message: string) => void,
  work: () => Promise<Result>,
): Promise<Result> {
  fs.mkdirSync(store.folder, { recursive: true });
  const lockfilePath = path.join(store.folder, 'lock');
  const ownerFile = `${lockfilePath}.owner`;
  const onCompromised = (): void =>
    notify('The lock on the work folder was lost; do not run gc until this run ends.');
  let release: (() => Promise<void>) | undefined;
  for (let attempt = 0; !release; attempt++) {
    try {
      release = await lockfile.lock(store.folder, {
        lockfilePath,
        stale: STALE_MS,
        update: 2000,
        onCompromised,
      });
    } catch (error) {
      if (errorCode(error) !== 'ELOCKED') throw error;
      if (hasDied(readIfPresent(ownerFile)?.toString())) {
        for (const file of [ownerFile, lockfilePath]) fs.rmSync(file, { recursive: true, force: true });
        continue;
      }
      if (attempt === 1) notify(`Another medlatin is working in ${store.workFolder}; waiting for it to end.`);
      await sleep(RETRY_MS);
    }
  }
  try {
    recordOwner(ownerFile);
    return await work();
  } finally {
    fs.rmSync(ownerFile, { force: true });
    await release().catch(() => undefined);
  }
}

function recordOwner(file: string): void {
  try {
    fs.writeFileSync(file, `${process.pid} ${os.hostname()}`);
  } catch {
    // It only spares a successor the wait, and gc must work on a full disk.
  }
}

function hasDied(owner = ''): boolean {
  const [pid, host] = owner.split(' ');
  if (host !== os.hostname()) return false;
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
  // A killed process that nobody has waited for still answers to signals.
  return /\) Z /.test(readIfPresent(`/proc/${pid}/stat`)?.toString() ?? '');
}
