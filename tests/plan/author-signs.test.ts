import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { authorCalled } from '../../lib/input/author-names.js';
import { readCorpus } from '../../plan/corpus/documents.js';
import { inspectPath } from '../../plan/corpus/inspection.js';
import { Rig } from '../support/rig.js';

const LATIN = 'Rex uenatum exiit et canes ceruum secuti sunt.';
const tei = (author) =>
  `<TEI><teiHeader><titleStmt><author>${author}</author></titleStmt></teiHeader><text><body><p>${LATIN}</p></body></text></TEI>`;
const read = (folder, files) =>
  readCorpus(
    new Rig(Object.fromEntries(files.map(([name, text = LATIN]) => [`${folder}/${name}`, text]))).path(
      folder,
    ),
  );
const authorsOf = ({ documents }) => documents.map(({ author, authorFrom }) => `${author}:${authorFrom}`);

for (const [folder, names, authors, remarks] of [
  ['Caesar', 'de_bello_4 bellum_gallicum_2', 'Caesar:corpus Caesar:corpus', 2],
  ['sallust', 'bellum_1 coniuratio_1 my_notes', 'sallust:corpus sallust:corpus', 2],
  ['Fictus', 'Fictus_1 pro_rege', 'Fictus:corpus Fictus:corpus', 2],
  ['Caesar', 'civ1_1 gall7_2', 'Caesar:corpus Caesar:corpus', 2],
  ['Caesar', 'Caesar_1 Hirtius_8 de_bello_4', 'Caesar:file-name Hirtius:file-name', 0],
  ['Cicero', 'brutus_1 laelius_1', 'brutus:file-name laelius:file-name', 2],
  ['Downloads', 'de_bello_4 bellum_2', 'bellum:file-name', 1],
  ['c', 'Fictus_1 Alter/1 my_notes', 'Alter:folder Fictus:file-name', 0],
  ['c', 'Fictus_1 Alter_1 shopping_list', 'Alter:file-name Fictus:file-name shopping:file-name', 1],
  ['c', 'fictus_1 alter_1', 'alter:file-name fictus:file-name', 0],
  ['c', 'petrus_fictus_-_de_nive petrus_alter_–_de_re', 'petrus_alter:file-name petrus_fictus:file-name', 0],
  ['c', 'Fictus_Epistola_1_-_revised', 'Fictus:file-name', 0],
]) {
  test(`${folder} with ${names}: ${authors}`, () => {
    const corpus = read(
      folder,
      names.split(' ').map((name) => [`${name}.txt`]),
    );
    assert.equal([authorsOf(corpus).join(' '), corpus.remarks.length], [authors, remarks]);
  });
}

test('the names of anonymous works stay authors', () => {
  const corpus = read('Francia', [['Gesta Francorum_1.txt'], ['Annales Fuldenses_1.txt']]);
  assert.equal(authorsOf(corpus), ['Annales Fuldenses:file-name', 'Gesta Francorum:file-name']);
});

test("a catalogue's number yields to the headers, and still holds its files together", () => {
  const corpus = read('c', [
    ['abc0001.w1.ed-lat1.xml', tei('Fictus')],
    ['abc0001.w2.ed-lat1.xml', tei('Fictus')],
    ['abc0001.w3.ed-lat1.xml', tei('M. Fictus')],
    ['abc0002.w1.ed-lat1.xml', tei('')],
  ]);
  assert.equal(authorsOf(corpus), [...Array(3).fill('Fictus:header'), 'abc0002:file-name']);
  assert.is(authorCalled(corpus.documents, 'abc0001'), 'Fictus');
});

test('a header that names someone else is pointed out, and another form of the name is not', () => {
  const { remarks } = read('c', [
    ['Virgil_1.xml', tei('P. Vergilius Maro')],
    ['Livy/1.xml', tei('Titus Livius')],
    ['Caesar_8.xml', tei('Aulus Hirtius')],
  ]);
  assert.is(remarks.length, 1);
  assert.match(remarks[0].reason, /"Caesar".*header names "Aulus Hirtius"/);
});

test('a file alone is weighed in the same way', () => {
  const rig = new Rig({ 'abc0001.w1.ed-lat1.xml': tei('Fictus'), 'my_notes.txt': LATIN });
  assert.equal(authorsOf(inspectPath(rig.path('abc0001.w1.ed-lat1.xml'), {})), ['Fictus:header']);
  assert.is(inspectPath(rig.path('my_notes.txt'), {}).documents[0].author, null);
});

test('English is pointed out where it is the majority', () => {
  const english = (animal) => `The king went out to hunt, and the dogs followed the ${animal}.`;
  const rig = new Rig({ 'c/A_1.txt': LATIN, 'c/B_1.txt': english('stag'), 'c/C_1.txt': english('boar') });
  const { warnings } = inspectPath(rig.path('c'), {});
  assert.equal(
    warnings.filter(({ code }) => code === 'not-latin').map(({ file }) => file.slice(-7)),
    ['B_1.txt', 'C_1.txt'],
  );
});

test('a work that comes whole and in parts counts once, wherever the parts lie', () => {
  const files = [
    ['fictus.opus.tess', `${LATIN} ${LATIN}`],
    ['fictus.opus.part.1.tess'],
    ['fictus.opus/fictus.opus.part.2.praefatio.tess'],
    ['alter.opus/alter.opus.part.1.tess'],
  ];
  const namesIn = ({ documents }) =>
    documents.map(({ author, name }) => `${author}:${name.split('/').at(-1)}`);
  const expected = ['alter:alter.opus.part.1.tess', 'fictus:fictus.opus.tess'];
  assert.equal(namesIn(read('c', files)), expected);
  assert.equal(
    namesIn(
      read(
        'c',
        files.map(([name, text]) => [`la/${name}`, text]),
      ),
    ),
    expected,
  );
  const listed = read('c', [...files, ['a.csv', 'file,author\nfictus.opus.part.1.tess,fictus']]);
  assert.equal(
    listed.skipped.map(({ reason }) => reason),
    ['a work whose parts the CSV file lists'],
  );
  assert.is(read('c', [['fictus.opus.tess'], ...files.slice(1)]).documents.length, 4);
});

test.run();
