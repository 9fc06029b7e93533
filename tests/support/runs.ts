import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { hashOf } from '../../pipeline/files/hash.js';
import { Store } from '../../pipeline/store/store.js';
import { once, Rig, smallStudy } from './rig.js';

export const DOCUMENT = 'corpus/Fictus_Epistola1.txt';

export const digestOf = (content) => createHash('sha256').update(content).digest('hex');
export const hashAt = (rig, file) => digestOf(fs.readFileSync(rig.path(file)));
export const json = async (rig, ...args) => JSON.parse((await rig.ok(...args, '--json')).stdout);
export const contents = (rig) => rig.list().map((file) => [file, hashAt(rig, file)]);

/** Returns what gives a copy of a work folder in which the study has run once. */
export function ranOnce(files = smallStudy({ learners: ['lr', 'mnb'] })) {
  const first = once(async () => {
    const rig = new Rig(files);
    await rig.run();
    return rig;
  });
  return async () => (await first()).copy();
}

/** Changes one output of a stored task, with every hash to match, as a forger would. */
export function forge(dir, name, output, change, report = 'reports/study') {
  const store = new Store(dir);
  const { key } = JSON.parse(fs.readFileSync(`${dir}/${report}/run.json`)).tasks.find(
    (task) => task.name === name,
  );
  const { fingerprint, outputs, files, seconds, cpuSeconds } = store.records.get(key);
  const forged = store.objects.put('json', change(store.objects.bytes(outputs[output]).toString()));
  store.records.put({
    fingerprint,
    outputs: { ...outputs, [output]: forged },
    files: files.map((file) => (file === outputs[output] ? forged : file)),
    seconds,
    cpuSeconds,
  });
  return hashOf(fingerprint);
}

export const entriesOf = (rig, file) => unzipSync(fs.readFileSync(rig.path(file)));

/** A zip of these files: texts, bytes, or objects as JSON. Those that are undefined are left out. */
export const zipWith = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files)
        .filter(([, content]) => content !== undefined)
        .map(([name, content]) => [
          name,
          content instanceof Uint8Array
            ? content
            : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content)),
        ]),
    ),
  );
