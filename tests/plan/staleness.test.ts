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

test.run();
