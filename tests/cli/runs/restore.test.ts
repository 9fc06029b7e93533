import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { letter, Rig, smallStudy } from '../../support/rig.js';
import { contents, DOCUMENT, json, ranOnce, zipWith } from '../../support/runs.js';

const fresh = ranOnce();
const ownFiles = (rig) => contents(rig).filter(([file]) => !/^(artifacts|data|reports)\//.test(file));

test('restore puts back edited and deleted texts, takes out added ones, and can itself be undone', async () => {
  const rig = await fresh();
  const original = ownFiles(rig);
  rig.edit(DOCUMENT, (text) => `${text} Vale.`);
  rig.remove('corpus/Simulata_Epistola1.txt');
  rig.write('corpus/Simulata_Nova.txt', letter('Simulata', 77));
  await rig.run();
  await rig.ok('gc');
  rig.edit('dubia.txt', (text) => `${text} No run has read this.`);
  const edited = ownFiles(rig);

  const { restored, undo } = await json(rig, 'restore', 'study@1');
  assert.equal(restored.sort(), [
    DOCUMENT,
    'corpus/Simulata_Epistola1.txt',
    'corpus/Simulata_Nova.txt',
    'dubia.txt',
  ]);
  assert.equal(ownFiles(rig), original);
  await rig.run();
  assert.is((await json(rig, 'diff', 'study@1')).same, true);
  await rig.ok('gc');
  await rig.ok(...undo.split(' ').slice(1));
  assert.equal(ownFiles(rig), edited);
});

test('it writes only the texts that are named, and only those of the study', async () => {
  const rig = await fresh();
  const text = rig.read(DOCUMENT);
  for (const file of [DOCUMENT, 'dubia.txt', 'notes.txt']) rig.write(file, 'Mutatum.');
  await rig.fails(
    ['restore', 'study@1', DOCUMENT, 'notes.txt'],
    'notes.txt: study@1 has no such text, and nothing was restored',
  );
  assert.is(rig.read(DOCUMENT), 'Mutatum.');
  await rig.ok('restore', 'study@1', 'Fictus_Epistola1.txt');
  assert.equal([DOCUMENT, 'dubia.txt', 'notes.txt'].map(rig.read), [text, 'Mutatum.', 'Mutatum.']);
});

test('a zip is left as it is, and says so', async () => {
  const {
    'study.json': study,
    'dubia.txt': text,
    ...corpus
  } = smallStudy({
    methods: ['delta'],
    leaveOneOut: false,
    corpora: [{ name: 'Small', path: 'corpus.zip' }],
  });
  const rig = new Rig({ 'study.json': study, 'dubia.txt': text, 'corpus.zip': zipWith(corpus) });
  await rig.run();
  rig.write('corpus.zip', zipWith({ ...corpus, [DOCUMENT]: `Salve. ${corpus[DOCUMENT]}` }));
  await rig.run();
  assert.equal(
    (await json(rig, 'diff', 'study@1')).texts.map(({ file, edits }) => [file, edits[0].added]),
    [['corpus.zip/Fictus_Epistola1.txt', 'Salve.']],
  );
  await rig.fails(['restore', 'study@1'], 'a text in a zip is not restored');
});

test.run();
