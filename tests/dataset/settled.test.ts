import fs from 'node:fs';
import path from 'node:path';
import * as assert from 'uvu/assert';
import record from '../../lib/attribution/close/data/record.json';
import { latinLibrary } from '../../lib/index.js';
import { pagesIn } from '../../lib/library/archive.js';
import { PAGE_DIGESTS } from '../../lib/library/built-in.js';
import { obtain } from '../../stages/fetch/library.js';
import { startGitHub } from '../support/github.js';
import { ROOT, SHARED, suiteNeeding } from '../support/needs.js';
import { close, once, Rig } from '../support/rig.js';

const test = suiteNeeding('dataset');
const archive = () => fs.readFileSync(path.join(SHARED, 'latin-library/texts.zip'));

const settled = once(async () => {
  const server = await startGitHub(archive());
  const rig = Object.assign(new Rig(), { isApart: true });
  // The server is gone afterwards, so whatever follows is offline.
  rig.env.MEDLATIN_LIBRARY_SOURCE = server.url;
  await rig.ok('run', 'settled', '--method', 'ridge');
  await server.stop();
  return rig;
});

test('the record that answers quote is that of the study, and meets its marks', async () => {
  const rig = await settled();
  const rows = rig.csv('reports/settled/close-ratio.csv');
  const tally = (cut, truth, column) => {
    const own = rows
      .filter((row) => row.cut_to === cut && row.truth === truth)
      .map((row) => 10 ** row[column]);
    const count = (holds) => own.filter(holds).length;
    return { cases: own.length, yes: count((ratio) => ratio >= 3), no: count((ratio) => ratio <= 0.1) };
  };
  const byLength = (column) =>
    ['300', '600', '1200', '2500', 'whole'].map((cut) => ({
      genuine: tally(cut, 'yes', column),
      other: tally(cut, 'no', column),
    }));
  assert.equal(['close_log10_lr', 'close_log10_lr_one_work'].map(byLength), [record.fromAll, record.fromOne]);
  const { fromAll, verse } = rig.json('reports/settled/results.json').closeRecord;
  assert.ok(fromAll[4].auc.value >= 0.89 && fromAll[4].cllr.value <= 0.6);
  assert.ok(fromAll[2].auc.value >= 0.83 && fromAll[2].cllr.value <= 0.73);
  assert.ok(verse.auc.value >= 0.92);
});

test('a case that shares no passage gets the same close ratio from its texts as from the shipped counts', async () => {
  const { methods, closeRecord } = (await settled()).json('reports/settled/results.json');
  const counted = ({ name }) => closeRecord.cases.find((each) => each.name === name);
  const whole = methods[0].cases.filter((each) => each.words === counted(each).words);
  assert.ok(whole.length > methods[0].cases.length / 3);
  for (const each of whole) close(each.closeLog10Lr, counted(each).fromAll[4], 1e-5, each.name);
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
