import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import lockfile from 'proper-lockfile';
import { errorCode } from '../errors.js';
import { readIfPresent } from '../files/atomic.js';
import type { Store } from './store.js';

/** A lock that its holder has not refreshed for this long is free, unless the holder is seen to live. */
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
    const owner = fs.existsSync(lockfilePath) ? stateOf(readIfPresent(ownerFile)?.toString()) : 'unknown';
    if (owner === 'dead')
      for (const file of [ownerFile, lockfilePath]) fs.rmSync(file, { recursive: true, force: true });
    try {
      // A suspended process does not refresh its lock, and still holds it.
      if (owner !== 'alive')
        release = await lockfile.lock(store.folder, {
          lockfilePath,
          stale: STALE_MS,
          update: 2000,
          onCompromised,
        });
    } catch (error) {
      if (errorCode(error) !== 'ELOCKED') throw error;
    }
    if (release) break;
    if (attempt === 1)
      notify(
        `Another medlatin is working in ${store.workFolder}; waiting for it to end. If you suspended it, resume it with fg.`,
      );
    await sleep(RETRY_MS);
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
    fs.writeFileSync(file, `${process.pid} ${os.hostname()} ${startOf(process.pid)}`);
  } catch {
    // It only spares a successor the wait, and gc must work on a full disk.
  }
}

function stateOf(owner = ''): 'alive' | 'dead' | 'unknown' {
  const [pid, host, start] = owner.split(' ');
  if (host !== os.hostname()) return 'unknown';
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if (errorCode(error) === 'ESRCH') return 'dead';
  }
  // A killed process that nobody has waited for still answers to signals.
  if (statusOf(Number(pid))[0] === 'Z') return 'dead';
  // Another process may have got the number since.
  return Math.abs(startOf(Number(pid)) - Number(start)) <= 1 ? 'alive' : 'unknown';
}

/** The fields of /proc/PID/stat from the third on. */
const statusOf = (pid: number): string[] =>
  readIfPresent(`/proc/${pid}/stat`)
    ?.toString()
    .replace(/^.*\) /s, '')
    .split(' ') ?? [];

/** When the process started, in the kernel's ticks. Without /proc, the minute in which the machine did. */
const startOf = (pid: number): number =>
  Number(statusOf(pid)[19] ?? Math.round((Date.now() / 1000 - os.uptime()) / 60));
