import { unzipSync } from 'fflate';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { EMPTY_DESK } from '../../../page/desk.js';
import { dropped, startWorker } from '../../support/page-worker.js';
import { corpusFiles } from '../../support/rig.js';
import { JOINED } from '../../support/seams.js';

// Eight words of the author's, and four that are marked as quoted.
const SENTENCE = 'Amicus epistolam in patria laudat, ut scriptum est: *dominus servum non vocat*. ';
const ask = startWorker();
const deskWith = (citations) => ({
  ...EMPTY_DESK,
  corpus: dropped(corpusFiles('letters')),
  texts: dropped({ 'dubia.txt': SENTENCE.repeat(10) }),
  citations,
});

for (const [citations, words] of [
  [undefined, 80],
  ['keep', 120],
])
  test(`with quotations set to ${citations ?? 'the default'}, the answer rests on ${words} words`, async () => {
    const { files } = await ask('answer', deskWith(citations));
    assert.is(JSON.parse(await files.get('results.json').text()).attributions[0].words, words);
  });

test('a saved study holds the setting for quotations, and brings it back', async () => {
  const zip = new Uint8Array(await (await ask('studyZip', deskWith('mend'))).arrayBuffer());
  assert.is(JSON.parse(Buffer.from(unzipSync(zip)['study/study.json'])).citations, 'mend');
  const { desk } = await ask('receive', EMPTY_DESK, 'corpus', dropped({ 'study.zip': zip }));
  assert.is(desk.citations, 'mend');
});

for (const corpus of [[], dropped(corpusFiles('letters'))])
  test(`seams are found beside ${corpus.length} known texts, and the saved study asks for them again`, async () => {
    const asked = { ...EMPTY_DESK, question: 'seams', corpus, pasted: JOINED };
    const { files } = await ask('answer', asked);
    assert.is(JSON.parse(await files.get('results.json').text()).texts[0].seams.length, 1);
    const zip = new Uint8Array(await (await ask('studyZip', asked, files)).arrayBuffer());
    const { desk } = await ask('receive', EMPTY_DESK, 'corpus', dropped({ 'study.zip': zip }));
    assert.equal([desk.question, desk.pasted], ['seams', JOINED]);
  });

test.run();
