import fs from 'node:fs';
import { execa } from 'execa';
import manifest from '../package.json';
import { writeIfChanged } from '../pipeline/files/atomic.js';
import { RELEASE_FILE } from '../plan/runs/release.js';

/** Notes the version, and the commit if this folder is a checkout. One with changes that are not committed is marked so. */
export async function writeRelease(): Promise<void> {
  const git = async (...args: string[]): Promise<string> =>
    (await execa('git', args, { reject: false })).stdout ?? '';
  const head = fs.existsSync('.git') && (await git('rev-parse', '--verify', '--quiet', 'HEAD'));
  const commit = head
    ? head + ((await git('status', '--porcelain', '--untracked-files=no')) && '-modified')
    : undefined;
  writeIfChanged(RELEASE_FILE, `${JSON.stringify({ version: manifest.version, commit })}\n`);
}
