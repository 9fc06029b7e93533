import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { execa } from 'execa';
import * as assert from 'uvu/assert';
import model from '../../lib/seams/data/model.json';
import record from '../../lib/seams/data/record.json';
import { openReference } from '../../scripts/reference-works.js';
import { fitSeams } from '../../scripts/seams/record.js';
import { ROOT, SHARED, suiteNeeding } from '../support/needs.js';
import { Rig } from '../support/rig.js';

const test = suiteNeeding('dataset');

test('the shipped counts and calibrators are those that the texts give today', async () => {
  const rig = new Rig();
  const data = 'lib/attribution/close/data';
  fs.mkdirSync(rig.path(data), { recursive: true });
  fs.symlinkSync(path.join(ROOT, 'studies'), rig.path('studies'));
  const loader = createRequire(path.join(ROOT, 'package.json')).resolve('tsx');
  const script = (name, ...args) =>
    execa(process.execPath, ['--import', loader, path.join(ROOT, 'scripts', name), ...args], {
      cwd: rig.dir,
    });
  await script(
    'count-reference.ts',
    ...['latin-library', 'settled'].map((name) => path.join(SHARED, name, 'texts.zip')),
  );
  await script('fit-close-ratio.ts');
  for (const name of fs.readdirSync(path.join(ROOT, data)))
    assert.ok(
      rig.read(`${data}/${name}`) === fs.readFileSync(path.join(ROOT, data, name), 'utf8'),
      `${name}: run make habits`,
    );
});

test('the seams’ weights and record are those that make habits gives', () => {
  const archives = ['latin-library', 'settled'].map((folder) => path.join(SHARED, folder, 'texts.zip'));
  const fitted = fitSeams(openReference(archives));
  assert.equal({ version: 1, ...fitted.record }, record);
  assert.equal({ version: 1, ...fitted.model }, model);
});

test.run();
