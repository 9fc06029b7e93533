import fs from 'node:fs';
import path from 'node:path';
import * as assert from 'uvu/assert';
import { latinLibrary } from '../../lib/index.js';
import { pagesIn } from '../../lib/library/archive.js';
import { PAGE_DIGESTS } from '../../lib/library/built-in.js';
import { obtain } from '../../stages/fetch/library.js';
import record from '../../stages/report/methods/settled-record.json';
import { startGitHub } from '../support/github.js';
import { ROOT, SHARED, suiteNeeding } from '../support/needs.js';
import { once, Rig } from '../support/rig.js';

const test = suiteNeeding('dataset');
const archive = () => fs.readFileSync(path.join(SHARED, 'latin-library/texts.zip'));

const settled = once(async () => {
  const server = await startGitHub(archive());
  const rig = Object.assign(new Rig(), { isApart: true });
  // The server is gone afterwards, so whatever follows is offline.
  rig.env.MEDLATIN_LIBRARY_SOURCE = server.url;
  await rig.ok('run', 'settled', '--method', record.method);
  await server.stop();
  return rig;
});

test('the record that answers quote is that of the study, where the close ratio says something', async () => {
  const rig = await settled();
  const counts = (truth) => {
    const own = rig.csv('reports/settled/settled.csv').filter((row) => row.truth === truth);
    const count = (verdict) => [verdict, own.filter((row) => row.verdict === verdict).length];
    return Object.fromEntries(['author', 'resembles', 'not', 'undecided'].map(count));
  };
  assert.equal([counts('yes'), counts('no')], [record.genuine, record.other]);
  assert.ok(rig.json('reports/settled/results.json').methods[0].closeRatio.cllr.value <= 0.78);
});

test("the tutorial's African War is not given to Caesar, offline", async () => {
  const rig = await settled();
  const page = (name) => rig.read(`data/latin-library/caesar/${name}.txt`);
  for (const name of ['gall1', 'gall4', 'gall7', 'bc1', 'bc2', 'bc3'])
    rig.write(`caesar/${name}.txt`, page(name));
  rig.write('dubium.txt', page('bellafr'));
  const args = ['attribute', 'caesar', 'dubium.txt', '--author', 'Caesar', '--library', 'latin-library'];
  const [{ verdict, neighbours, warnings }] = JSON.parse((await rig.ok(...args, '--json')).stdout);
  assert.is.not(verdict, 'author');
  assert.ok(neighbours.length > 0 && neighbours.every(({ author }) => author !== 'Caesar'));
  assert.ok(warnings.some(({ code }) => code === 'library-author'));
});

test('the three answers that the manual reads are those that its command gives', async () => {
  const rig = await settled();
  const manual = fs.readFileSync(path.join(ROOT, 'docs/reading-an-answer.md'), 'utf8');
  const copy = (page, folder = '.') =>
    rig.write(`${folder}/${path.basename(page)}`, rig.read(`data/latin-library/${page}`));
  for (const book of [1, 2, 4, 5, 7]) copy(`caesar/gall${book}.txt`, 'gallic');
  for (const page of ['caesar/bc1.txt', 'sall.1.txt', 'caesar/alex.txt']) copy(page);
  const { stdout } = await rig.ok(.../^medlatin (attribute .*)/m.exec(manual)[1].split(' '));
  const quoted = manual.match(/^\S+\.txt: .*\n.*\n.*/gm);
  assert.is(quoted.length, 3);
  for (const answer of quoted) assert.match(stdout, answer);
});

test('a clone with Windows line ends gives the same pages, and a changed one is still refused', async () => {
  const read = pagesIn(archive());
  const files = [...PAGE_DIGESTS.keys()];
  const asOnWindows = (file) =>
    Buffer.from(Buffer.from(read(file)).toString('latin1').replaceAll('\n', '\r\n'), 'latin1');
  const rig = new Rig(Object.fromEntries(files.map((file) => [`clone/${file}`, asOnWindows(file)])));
  const cloned = () => obtain(rig.path('clone'), () => undefined);
  const page = await cloned();
  for (const file of files) assert.ok(Buffer.from(read(file)).equals(page(file)), file);
  rig.write(`clone/${files[0]}`, 'alia\r\n');
  assert.match(await cloned().catch(String), 'is not the text');
});

test("no work keeps the site's footer", () => {
  const kept = latinLibrary(archive()).filter(({ content }) => /Latin Library|Classics Page/i.test(content));
  assert.equal(
    kept.map(({ name }) => name),
    [],
  );
});

test.run();
