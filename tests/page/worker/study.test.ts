import { unzipSync, zipSync } from 'fflate';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { methodsFor } from '../../../page/choices.js';
import { withEachFile } from '../../../page/desk.js';
import { placed } from '../../../page/window/placing.js';
import { resultsOf, startWorker } from '../../support/page-worker.js';
import { corpusFiles, letter } from '../../support/rig.js';
import { JOINED } from '../../support/seams.js';

// Eight words of the author's, and four that are marked as quoted.
const SENTENCE = 'Amicus epistolam in patria laudat, ut scriptum est: *dominus servum non vocat*. ';
const { call, receive, deskAfter, answer, reopened } = startWorker();
const deskWith = async (keys) => ({
  ...(await deskAfter([corpusFiles('letters')])),
  pasted: SENTENCE.repeat(10),
  ...keys,
});
const zipped = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
const withLibrary = async (desk) =>
  placed(
    desk,
    await receive(
      { 'others.zip': zipped(corpusFiles('others', { authors: ['Umbraticus', 'Imaginarius'] })) },
      'library',
    ),
  ).desk;
const withoutIds = (desk) => JSON.parse(JSON.stringify(withEachFile(desk, (file) => ({ ...file, id: '' }))));

for (const [citations, words] of [
  [undefined, 80],
  ['keep', 120],
])
  test(`with quotations set to ${citations ?? 'the default'}, the answer rests on ${words} words`, async () =>
    assert.is(resultsOf(await answer(await deskWith({ citations }))).attributions[0].words, words));

test('a saved study holds the setting for quotations, and brings it back', async () => {
  const desk = await deskWith({ citations: 'mend' });
  assert.is(
    JSON.parse(Buffer.from(unzipSync(await call('studyZip', desk))['study/study.json'])).citations,
    'mend',
  );
  assert.is((await reopened(desk)).citations, 'mend');
});

for (const drops of [[], [corpusFiles('letters')]])
  test(`seams are found beside ${drops.length} folders of known texts, and the saved study asks for them again`, async () => {
    const asked = { ...(await deskAfter(drops)), question: 'seams', pasted: JOINED };
    const found = await answer(asked);
    assert.is(resultsOf(found).texts[0].seams.length, 1);
    assert.equal(withoutIds(await reopened(asked, found.files)), withoutIds(asked));
  });

for (const keys of [{ pasted: '' }, { question: 'explore', functionWords: true }, { question: 'compare' }])
  test(`the whole desk is saved, whatever its question needs: ${JSON.stringify(keys)}`, async () => {
    const later = [
      {
        'a/1.txt': letter('Fictus', 7),
        'b/1.txt': letter('Fictus', 8),
        'authors.csv': 'file,author\na/1.txt,Primus',
      },
      { '1.txt': letter('Fictus', 9) },
    ];
    const desk = await withLibrary(
      await deskAfter(later, await deskWith({ author: 'Simulata', method: 'delta', ...keys })),
    );
    desk.library.isUnused = true;
    Object.assign(desk.corpus[0], { author: 'Alius', isLeftOut: true });
    assert.equal([desk.tables.length, desk.waiting.length], [1, 1]);
    assert.equal(withoutIds(await reopened(desk)), withoutIds(desk));
  });

test('a study that was edited since opens as it now is, and one from a later release is refused', async () => {
  const desk = await deskWith({});
  desk.corpus[0].author = 'Alius';
  const files = unzipSync(await call('studyZip', desk));
  const edited = (name, from, to) => ({
    'study.zip': zipSync({
      ...files,
      [name]: Buffer.from(Buffer.from(files[name]).toString().replace(from, to)),
    }),
  });
  const { study } = await receive(edited('study/authors.csv', 'Alius', 'Tertius'), 'texts');
  assert.equal([(await call('survey', study)).corpus[0].author, study.pasted], ['Tertius', desk.pasted]);
  const refusal = await receive(edited('study/desk.json', '"version":1', '"version":2')).catch(String);
  assert.match(refusal, 'written by a newer medlatin');
});

test('a method that cannot answer is not offered, and is not asked for though it was chosen before', async () => {
  const desk = await deskWith({ method: 'cnn' });
  const authors = ['Fictus', 'Fictus', 'Simulata'];
  assert.ok(methodsFor(desk, authors).includes('medievalla'));
  assert.not.ok(methodsFor({ ...desk, author: 'Simulata' }, authors).includes('medievalla'));
  assert.equal(methodsFor({ ...desk, question: 'compare' }, authors), ['ridge', 'impostors']);
  const beside = await withLibrary(desk);
  assert.equal(methodsFor(beside, authors), ['ridge', 'habits', 'delta', 'profile', 'impostors']);
  assert.is(resultsOf(await answer(beside)).attributions[0].method, 'ridge');
});

test.run();
