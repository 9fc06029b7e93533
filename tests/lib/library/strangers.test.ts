import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LIBRARY_WORKS, PAGE_DIGESTS } from '../../../lib/library/built-in.js';
import { nameFinder } from '../../../lib/library/names.js';
import { chooseStrangers } from '../../../lib/library/strangers.js';
import { range } from '../../../lib/numeric/elementary.js';

const authors = [...new Set(LIBRARY_WORKS.map(({ author }) => author))];
const find = nameFinder(authors);

test('the list has 267 works by 204 authors, and a digest for each page', () => {
  assert.equal([LIBRARY_WORKS.length, authors.length], [267, 204]);
  assert.ok(LIBRARY_WORKS.every(({ files }) => files.every((file) => PAGE_DIGESTS.has(file))));
});

test('a writer is found by their usual names', () => {
  const forms = {
    Vergilius: ['Virgil', 'Vergil', 'virgilius', 'Virgilio', 'P. Vergilius Maro'],
    Petrarca: ['Petrarch', 'Francesco Petrarca', 'Pétrarque'],
    ThomasAquinas: ['Thomas Aquinas', 'Aquinas', 'St Thomas Aquinas', 'thomas_aquinas'],
    Ovidius: ['Ovid'],
    Livius: ['Livy'],
    Sallustius: ['Sallust'],
    Augustinus: ['Augustine', 'Augustine of Hippo'],
    Hieronymus: ['Jerome'],
    Caesar: ['Julius Caesar', 'CAESAR'],
    SenecaMaior: ['Seneca the Elder'],
    Seneca: ['Seneca'],
  };
  for (const [author, names] of Object.entries(forms))
    for (const name of names) assert.equal(find(name), [author], name);
  assert.equal(find('Pliny').sort(), ['PliniusMaior', 'PliniusMinor']);
  assert.equal(['Fictus', 'Guido Faba', '', 'de'].flatMap(find), []);
});

test('shared wording takes out an author for a document, but only the work for a disputed text', () => {
  const works = ['A_1', 'A_2', 'B_1', 'B_2', 'C_1'].map((name) => ({ name, author: name[0] }));
  const sketches = works.map((_, work) => range(100).map((at) => 100 * work + at));
  const { kept, warnings } = chooseStrangers(
    { name: 'library', works, authors: ['Fictus'], without: [] },
    sketches,
    [{ file: 'known', notes: { sketch: sketches[0].slice(0, 50) } }],
    [
      { file: 'doubtful', notes: { sketch: sketches[2].slice(0, 50) } },
      {
        file: 'quoting',
        notes: { sketch: [...sketches[4].slice(0, 5), ...range(95).map((at) => 900 + at)] },
      },
    ],
  );
  assert.equal(kept, [3, 4]);
  assert.equal(
    warnings.map(({ file, code }) => `${file} ${code}`),
    ['library library-author', 'doubtful library-overlap'],
  );
});

test.run();
