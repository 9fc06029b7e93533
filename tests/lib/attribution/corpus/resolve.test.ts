import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { candidateCalled, resolveRequest } from '../../../../lib/attribution/corpus/resolve.js';
import { attributeText, InputError, trainAttributor } from '../../../../lib/index.js';
import { range } from '../../../../lib/numeric/elementary.js';
import { syntheticDocuments } from '../../../support/methods.js';
import { letter } from '../../../support/rig.js';

const textsBy = (counts) =>
  Object.entries(counts).flatMap(([author, count]) =>
    range(count).map((at) => ({ name: `${author}${at}`, author })),
  );
const LARGE = textsBy({ Cicero: 5, Caesar: 5, Nepos: 5 });
const LIBRARY = textsBy({ Vergilius: 5, Livius: 5, Tacitus: 5 });
const resolved = (keys) =>
  resolveRequest({
    method: 'ridge',
    options: { normalise: 'levelled' },
    documents: LARGE,
    isMeasured: false,
    shownAs: (key) => key,
    ...keys,
  });
const candidatesOf = ({ fitting: { authorship } }) =>
  authorship.candidates.map((author) => authorship.authors[author]);

test('a name is found whatever its case, and one that nobody has is refused with its setting', () => {
  assert.equal(candidatesOf(resolved({ miscellanies: ['CAESAR'] })), ['Cicero', 'Nepos']);
  assert.is(resolved({ without: ['nepos'] }).documents.length, 10);
  for (const key of ['miscellanies', 'without'])
    assert.throws(() => resolved({ [key]: ['Nemo'] }), new RegExp(`^${key}: it has no author "Nemo"`));
  assert.throws(() => resolved({ without: ['Cicero', 'Caesar', 'Nepos'] }), /it has no documents/);
});

test('two spellings of a name are one author, and Anonymus is nobody', () =>
  assert.equal(candidatesOf(resolved({ documents: [...LARGE, ...textsBy({ cicero: 1, Anonymus: 2 })] })), [
    'Cicero',
    'Caesar',
    'Nepos',
  ]));

test("a library's writers go by their usual names, and the corpus's only by their own", () => {
  const { documents, library } = resolved({
    documents: [...LARGE, ...textsBy({ Vergilius: 1 })],
    library: LIBRARY,
    without: ['Virgil', 'caesar'],
  });
  assert.equal([documents.length, library.without], [11, ['Vergilius', 'Caesar']]);
});

test('only a corpus that cannot calibrate, and is not measured, borrows from a library that can', () => {
  const small = textsBy({ Cicero: 3 });
  const wayOf = (keys) => resolved({ library: LIBRARY, ...keys }).library.way;
  assert.is(wayOf({ documents: small }), 'borrowed');
  for (const keys of [
    {},
    { documents: small, isMeasured: true },
    { documents: small, library: textsBy({ Livius: 2 }) },
  ])
    assert.is(wayOf(keys), 'together');
});

test("a library's passages come out of the method's room, and a method gets only its own options", () => {
  const { room, library, fitting } = resolved({
    library: LIBRARY,
    options: { normalise: 'levelled', words: 9 },
  });
  assert.equal([room, library.room, fitting.options], [6000 - 15 * 6, 15 * 6, { normalise: 'levelled' }]);
});

test('the author in question is one person, and has what the method needs', () => {
  const { fitting } = resolved({
    method: 'medievalla',
    documents: [...LARGE, ...textsBy({ Varro: 1 })],
    miscellanies: ['Nepos'],
  });
  assert.is(candidateCalled('cicero', fitting), 'Cicero');
  assert.throws(() => candidateCalled('Nepos', fitting), /is a miscellany/);
  assert.throws(() => candidateCalled('Varro', fitting), /only one document by Varro/);
});

test('the API drops a miscellany however it is spelt, and refuses one that is not there', () => {
  const train = (name) => trainAttributor(syntheticDocuments(), { method: 'delta', miscellanies: [name] });
  const { candidates } = attributeText(train('fictus'), letter('Fictus', 5));
  assert.equal(candidates.map(({ author }) => author).sort(), ['Imaginarius', 'Simulata', 'Umbraticus']);
  assert.throws(
    () => train('Nemo'),
    (error) => error instanceof InputError && /^miscellanies: .*"Nemo"/.test(error.message),
  );
});

test.run();
