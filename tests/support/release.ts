// What the tests of all releases share. In a recording, WORK stands for the work folder.
import fs from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import * as assert from 'uvu/assert';
import { decode } from '../../pipeline/store/formats.js';
import { KINDS } from '../../schemas/source/all.js';
import { Rig } from './rig.js';

/** Null where nobody is named or no ratio is given, which calibration decides. */
const NULLABLE = { best: 'string', log10Lr: 'number' };

/**
 * The recordings in fixtures/release-<name>, and the work folder that the release left. Its zip may be compressed as a
 * whole, with Brotli, which takes far less room since its files repeat each other.
 */
export function openRelease(name, workFolder = 'work-folder.zip') {
  const recorded = (file) => fs.readFileSync(new URL(`../fixtures/release-${name}/${file}`, import.meta.url));
  const packed = recorded(workFolder);
  const released = new Rig(unzipSync(workFolder.endsWith('.br') ? brotliDecompressSync(packed) : packed));
  const documentsIn = (folder) =>
    released.list(folder).map((file) => ({
      name: file,
      author: file.split('_')[0],
      content: released.read(`${folder}/${file}`),
    }));
  const savedModel = (model) => JSON.parse(Buffer.from(unzipSync(recorded('models.zip'))[`${model}.json`]));
  return { recorded, released, documentsIn, savedModel };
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

const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** The types found at each path, over all the items of every list. */
function typesByPath(value, where = '', key = '', found = new Map()) {
  const type = value === null ? (NULLABLE[key] ?? 'null') : typeOf(value);
  found.set(where, new Set(found.get(where)).add(type));
  if (type === 'array') for (const item of value) typesByPath(item, `${where}[]`, '', found);
  if (type === 'object')
    for (const [name, item] of Object.entries(value))
      if (item !== undefined) typesByPath(item, `${where}.${name}`, name, found);
  return found;
}

/** Unlike assertKeeps, it fails for a list that has become empty; only warnings may go. */
export function assertKeepsTypes(now, then, what) {
  const types = typesByPath(now);
  for (const [where, old] of typesByPath(then)) {
    const warning = /^.*\.warnings\[\]/.exec(where)?.[0];
    if (warning && !types.has(warning)) continue;
    assert.ok(types.has(where), `${what}${where} is gone`);
    assert.equal([...types.get(where)].sort(), [...old].sort(), `${what}${where}`);
  }
}

/** A report keeps its files, their columns, and the keys of its results. */
export function assertKeepsReport(rig, released, report) {
  for (const name of released.list(`reports/${report}`)) {
    const file = `reports/${report}/${name}`;
    assert.ok(rig.has(file), file);
    if (!name.endsWith('.csv')) continue;
    const [now, then] = [rig, released].map((each) => parse(each.read(file))[0]);
    assert.equal(
      now.filter((column) => then.includes(column)),
      then,
      file,
    );
  }
  const results = `reports/${report}/results.json`;
  assertKeepsTypes(rig.json(results), released.json(results), results);
}

export function assertResultsDecode(released, reports) {
  for (const report of reports) {
    const file = `reports/${report}/results.json`;
    const then = released.json(file);
    const kind = KINDS.find(({ name }) => name === then.kind);
    assert.ok(kind, then.kind);
    assertKeeps(decode(kind, Buffer.from(released.read(file)), file, ''), then, true, file);
  }
}

/** `unused` are the files of the store that the release's own gc deletes. */
export async function assertStoreIsWhole(released, unused = []) {
  const rig = released.copy();
  assert.equal((await printed(rig, 'check')).problems, []);
  await rig.ok('gc');
  assert.equal(
    rig.list('artifacts'),
    released.list('artifacts').filter((file) => !unused.includes(file)),
  );
}

export async function assertTakesFlags(rig, flagsByCommand) {
  for (const [command, flags] of Object.entries(flagsByCommand)) {
    const { stdout } = await rig.ok(command, '--help');
    for (const flag of flags) assert.match(stdout, new RegExp(`^ +${flag} `, 'm'), `${command} ${flag}`);
  }
}
