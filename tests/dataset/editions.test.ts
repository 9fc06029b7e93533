import path from 'node:path';
import * as assert from 'uvu/assert';
import { SHARED, suiteNeeding } from '../support/needs.js';
import { Rig } from '../support/rig.js';

const rig = new Rig();
const inspect = async (...args) => JSON.parse((await rig.ok('inspect', ...args, '--json')).stdout);

const editions = suiteNeeding('dataset');
const edition = (name) => path.join(SHARED, 'editions', name);

editions("Perseus's tree works as it lies", async () => {
  const { documents } = await inspect(edition('perseus'));
  assert.equal([documents.length, documents.every(({ file }) => /-lat\d/.test(file))], [9, true]);
  const { stdout } = await rig.ok(
    'attribute',
    edition('perseus'),
    edition('tesserae/tacitus.agricola.tess'),
    '--author',
    'tacitus',
    '--json',
  );
  const [{ candidates, warnings: found }] = JSON.parse(stdout);
  assert.equal([candidates[0].author, found[0].code], ['Tacitus, Cornelius', 'text-in-corpus']);
});

editions('real editions keep their words and lose what is not theirs', async () => {
  const { documents } = await inspect(
    ...['latin-library/sen.otio.txt', 'tesserae', 'csel', 'croala'].map(edition),
  );
  assert.equal([documents.length, documents[0].wordsKept > 1900], [7, true]);
  for (const { file, text } of documents)
    assert.not.match(text, /Library|Parisinus|&lt|pers\. sat|[ęâ]/, file);
});

editions.run();
