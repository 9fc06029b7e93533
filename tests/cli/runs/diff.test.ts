import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openRelease } from '../../support/release.js';
import { letter } from '../../support/rig.js';
import { DOCUMENT, json, ranOnce } from '../../support/runs.js';

const fresh = ranOnce();

test('diff gives the words, the settings and then what moved, with the verdict first', async () => {
  const rig = await fresh();
  const [then] = rig.csv('reports/study/disputed.csv');
  const [, word] = rig.read(DOCUMENT).split(' ');
  rig.edit(DOCUMENT, (text) => text.replace(` ${word} `, ' mutatum '));
  rig.rename('corpus/Fictus_Epistola3.txt', 'corpus/Fictus_Tertia.txt');
  rig.write('corpus/Simulata_Nova.txt', letter('Simulata', 77));
  rig.write('dubia.txt', letter('Simulata', 999));
  rig.write('study.json', { ...rig.json('study.json'), folds: 2 });
  await rig.run();
  const { same, texts, settings, code, numbers } = await json(rig, 'diff', 'study@1');
  assert.equal([same, code, settings], [false, false, [{ key: 'folds', before: null, after: 2 }]]);
  assert.equal(
    texts.map(({ file, change }) => `${file} ${change}`),
    [
      `${DOCUMENT} edited`,
      'corpus/Fictus_Tertia.txt renamed',
      'corpus/Simulata_Nova.txt added',
      'dubia.txt edited',
    ],
  );
  assert.equal(
    texts[0].edits.map(({ line, removed, added }) => [line, removed, added]),
    [[1, word, 'mutatum']],
  );
  assert.equal(
    [numbers[0].id, numbers[0].before, numbers[0].after],
    ['verdict/dubia.txt/Small/lr/Fictus', 'Fictus', 'not Fictus'],
  );
  const posterior = numbers.find(({ id }) => id.startsWith('posterior/'));
  assert.equal(
    [posterior.before, posterior.after],
    [then, rig.csv('reports/study/disputed.csv')[0]].map((row) => Number(row.posterior)),
  );
  assert.is((await rig.finish('diff', 'study@1', '--exit-code')).exitCode, 1);
  assert.match((await rig.ok('diff', 'study@1')).stdout, `[-${word}-] {+mutatum+}`);
});

test("two reviewers' reports are the same, and a changed number in one shows", async () => {
  const mine = await fresh();
  const theirs = await fresh();
  const folder = theirs.path('reports/study');
  const { same, texts, settings, numbers } = await json(mine, 'diff', folder, 'reports/study', '--exit-code');
  assert.equal([same, texts, settings, numbers], [true, [], [], []]);
  theirs.edit('reports/study/results.json', (text) => text.replace(/"macroF1": ?[\d.]+/, '"macroF1": 0.125'));
  assert.equal(
    (await json(mine, 'diff', folder)).numbers.map(({ id, before }) => [id, before]),
    [['macro-F1/Small/lr', 0.125]],
  );
  await mine.fails(['diff', 'corpus'], 'corpus: it holds no results.json');
});

for (const release of ['1.0.0', '4f3fa5f', 'ac0ea31'])
  test(`every report of ${release} can be compared`, async () => {
    const { released } = openRelease(release, release === 'ac0ea31' ? 'work-folder.zip.br' : undefined);
    const rig = await fresh();
    for (const name of fs.readdirSync(released.path('reports')).filter((each) => each !== 'index.html')) {
      const folder = released.path('reports', name);
      assert.is((await json(rig, 'diff', folder, folder)).same, true, name);
      const { same, code, numbers } = await json(rig, 'diff', folder, 'study');
      assert.equal([same, code], [false, null], name);
      assert.ok(numbers.length > 0, name);
    }
  });

test.run();
