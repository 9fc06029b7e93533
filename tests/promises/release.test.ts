// fixtures/release-1.0.0 is what commit bdf4f5e wrote, and must never be regenerated. It ran the demo, had a sentence
// added to one text, and then ran status, run, verify --validate and gc. WORK stands for the work folder.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as api from '../../lib/index.js';
import {
  assertKeeps,
  assertStoreIsWhole,
  assertTakesFlags,
  openRelease,
  printed,
} from '../support/release.js';
import { once } from '../support/rig.js';

const EDITED = 'data/Demo/corpus/Fictus_Epistola2.txt';
const DISPUTED = 'data/Demo/disputed/EpistolaDubia.txt';
const VERIFY = ['verify', 'data/Demo/corpus', 'Fictus', DISPUTED, '--validate'];

const { recorded, released } = openRelease('1.0.0');

const upgraded = once(async () => {
  const rig = released.copy();
  return { rig, status: await printed(rig, 'status', 'demo'), run: await printed(rig, 'run', 'demo') };
});

test('its store opens whole, and gc keeps all of it', () => assertStoreIsWhole(released));

test('a run keeps the edit, every file of the report, and the bytes of its results', async () => {
  const { rig } = await upgraded();
  assert.is(rig.read(EDITED), released.read(EDITED));
  assert.match(rig.read('reports/demo/index.html'), /edited:<\/strong> corpus\/Fictus_Epistola2.txt/);
  for (const file of released.list('reports/demo')) assert.ok(rig.has(`reports/demo/${file}`), file);
  assertKeeps(rig.results('demo'), released.results('demo'), true);
});

test('run and status print the fields that they printed', async () => {
  const { run, status } = await upgraded();
  const then = JSON.parse(recorded('run.json'));
  assertKeeps(run, then, false);
  assertKeeps(status, JSON.parse(recorded('status.json')), false);
  assert.is(run.report, then.report);
});

test('verify prints what it printed', async () => {
  const { rig } = await upgraded();
  assertKeeps(await printed(rig, ...VERIFY), JSON.parse(recorded('verify.json')), true);
  assert.is((await rig.ok(...VERIFY)).stdout, recorded('verify.txt').toString().trimEnd());
  assertKeeps(rig.results('verify'), released.results('verify'), true);
});

test('every export is there, and a saved verifier gives its verdict', () => {
  const { exports, verdict } = JSON.parse(recorded('api.json'));
  for (const name of exports) assert.type(api[name], 'function', name);
  assertKeeps(api.verifyText(released.json('fictus.verifier.json'), released.read(DISPUTED)), verdict, true);
});

test('every command takes the flags that it took', () =>
  assertTakesFlags(released, JSON.parse(recorded('flags.json'))));

test.run();
