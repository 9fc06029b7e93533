// What the tests of all releases share. In a recording, WORK stands for the work folder.
import fs from 'node:fs';
import { unzipSync } from 'fflate';
import * as assert from 'uvu/assert';
import { Rig } from './rig.js';

/** The recordings in fixtures/release-<name>, and the work folder that the release left. */
export function openRelease(name) {
  const recorded = (file) => fs.readFileSync(new URL(`../fixtures/release-${name}/${file}`, import.meta.url));
  return { recorded, released: new Rig(unzipSync(recorded('work-folder.zip'))) };
}

export const printed = async (rig, ...args) =>
  JSON.parse((await rig.ok(...args, '--json')).stdout.replaceAll(rig.dir, 'WORK'));

/** Later releases may add fields, but must keep each old one, with its type or, if `isExact`, its value. */
export function assertKeeps(now, then, isExact, where = '') {
  if (Array.isArray(then) && isExact) assert.is(now.length, then.length, where);
  if (Array.isArray(then) && !isExact) now.forEach((item) => assertKeeps(item, then[0], false, `${where}[]`));
  else if (typeof then === 'object' && then !== null)
    for (const key of Object.keys(then)) assertKeeps(now[key], then[key], isExact, `${where}.${key}`);
  else assert.is(isExact ? now : typeof now, isExact ? then : typeof then, where);
}

export async function assertStoreIsWhole(released) {
  const rig = released.copy();
  assert.equal((await printed(rig, 'check')).problems, []);
  await rig.ok('gc');
  assert.equal(rig.list('artifacts'), released.list('artifacts'));
}

export async function assertTakesFlags(rig, flagsByCommand) {
  for (const [command, flags] of Object.entries(flagsByCommand)) {
    const { stdout } = await rig.ok(command, '--help');
    for (const flag of flags) assert.match(stdout, new RegExp(`^ +${flag} `, 'm'), `${command} ${flag}`);
  }
}
