// Ways in which an old or a wrong result could be shown as fresh.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { corpusFiles, letter, once, Rig, smallStudy } from '../support/rig.js';

test('a work folder inside the corpus is not trained on', async () => {
  const rig = new Rig({ ...corpusFiles('.'), '../t.txt': letter('Fictus', 9) });
  const verify = () => rig.ok('verify', '.', 'Fictus', '../t.txt', '--validate', '--dir', 'out');
  const first = await verify();
  rig.remove('out/artifacts');
  const second = await verify();
  assert.is(second.stdout, first.stdout);
  assert.not.match(second.stderr, 'Skipped');
});

test('corpus "A" with author "B C" and corpus "A B" with author "C" share nothing', async () => {
  const renamed = (folder, from, to) =>
    Object.entries(corpusFiles(folder)).map(([name, text]) => [name.replace(from, to), text]);
  const rig = new Rig({
    ...Object.fromEntries([...renamed('a', 'Fictus', 'B C'), ...renamed('b', 'Simulata', 'C')]),
    'd.txt': letter('Fictus', 9, 30),
    'study.json': {
      version: 1,
      leaveOneOut: false,
      corpora: [
        { name: 'A', path: 'a' },
        { name: 'A B', path: 'b' },
      ],
      disputed: [
        { path: 'd.txt', corpus: 'A', author: 'B C' },
        { path: 'd.txt', corpus: 'A B', author: 'C' },
      ],
    },
  });
  assert.is((await rig.run()).train, 2);
  assert.equal(
    rig.csv('reports/study/disputed.csv').map(({ decision }) => decision),
    ['1', '0'],
  );
});

const finished = once(async () => {
  const rig = new Rig(smallStudy({ learners: ['lr', 'mnb'] }));
  await rig.run();
  return rig;
});

const SPOILERS = {
  missing: (rig) => rig.remove('reports'),
  'without a table': (rig) => rig.remove('reports/study/tables/verdicts.tex'),
  'cut short': (rig) => rig.edit('reports/study/index.html', (page) => page.slice(0, -9)),
  partial: (rig) => rig.run('study.json', '--learner', 'lr'),
  async "another text's"(rig) {
    const undo = rig.edit('dubia.txt', () => letter('Simulata', 1));
    await rig.run();
    undo();
  },
};

for (const [name, spoil] of Object.entries(SPOILERS)) {
  test(`status is not up to date while the report is ${name}`, async () => {
    const rig = (await finished()).copy();
    await spoil(rig);
    assert.match(
      (await rig.ok('status', 'study.json')).stdout,
      /report: 1 will run\n {2}report: reports.study/,
    );
    assert.equal(await rig.run(), {});
    assert.match((await rig.ok('status', 'study.json')).stdout, 'Up to date');
  });
}

test("gc keeps the whole run's results after a partial one, and each of two studies of one name", async () => {
  const rig = (await finished()).copy();
  await rig.run('study.json', '--learner', 'lr');
  rig.write('other/study.json', {
    version: 1,
    extends: '../study.json',
    learners: ['mnb'],
    selectionRatio: 0.5,
  });
  assert.match((await rig.ok('run', 'other/study.json')).stdout, /Report: reports.study-2.index.html/);
  await rig.ok('gc');
  assert.equal([await rig.run(), await rig.run('other/study.json')], [{}, {}]);
  assert.equal(rig.results(), (await finished()).results());
});

test("after the store is deleted, old tables go and the user's files stay", async () => {
  const rig = (await finished()).copy();
  rig.remove('artifacts');
  rig.write('reports/study/tables/mine.csv', 'kept');
  rig.write('study.json', { ...rig.json('study.json'), leaveOneOut: false });
  await rig.run();
  assert.equal(
    ['verifiers.csv', 'mine.csv'].map((name) => rig.has(`reports/study/tables/${name}`)),
    [false, true],
  );
});

test.run();
