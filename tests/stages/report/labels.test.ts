import fs from 'node:fs';
import { parseHTML } from 'linkedom';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { printNames } from '../../../stages/report/shared/print-names.js';
import { AUTHORS as STYLES } from '../../support/methods.js';
import { letter, once, Rig } from '../../support/rig.js';

const TITLES = ['De <Amicitia>', 'Epistola', 'Epistola'];
const tei = (title, text) =>
  `<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>${title}</title></titleStmt></fileDesc></teiHeader><text><body><p>${text}</p></body></text></TEI>`;

function corpus(folder, authors, seed) {
  const texts = authors.flatMap((author, at) =>
    TITLES.map((title, work) => ({ file: `phi${seed + at}${work}.txt`, author, title, at, work })),
  );
  return Object.fromEntries([
    ...texts.map(({ file, at, work }) => [
      `${folder}/${file}`,
      letter(STYLES[at % STYLES.length], 10 * (seed + at) + work, 20),
    ]),
    [
      `${folder}/list.csv`,
      ['file,author,title', ...texts.map(({ file, author, title }) => [file, author, title])].join('\n'),
    ],
  ]);
}

const run = once(async () => {
  const study = {
    version: 1,
    corpora: [{ name: 'known', path: 'known' }],
    disputed: [{ path: 'phi98.xml', author: 'Aulus' }],
  };
  const rig = new Rig({
    ...corpus('known', ['Aulus', 'Gaius', 'Titus'], 10),
    ...corpus('shelf', ['Quintus', 'Sextus', 'Decimus', 'Manius', 'Spurius'], 20),
    'phi98.xml': tei('Dialogus', letter(STYLES[0], 900, 30)),
    'controls/phi99.xml': tei('Germania', letter(STYLES[1], 901, 30)),
    'verifier.json': { ...study, learners: ['lr'], disputedOrders: 1 },
    'methods.json': {
      ...study,
      methods: ['ridge'],
      controls: 'controls',
      library: 'shelf',
      pairs: [{ first: 'phi98.xml', second: 'controls/phi99.xml' }],
    },
    'explore.json': { ...study, explore: {} },
    'samples.json': { ...study, explore: { sample: 100 } },
  });
  for (const name of ['verifier', 'methods', 'explore', 'samples']) await rig.run(`${name}.json`);
  return rig;
});

const read = async (file) => fs.readFileSync((await run()).path(`reports/${file}`), 'utf8');

for (const [report, labels] of Object.entries({
  verifier: ['Dialogus', 'Gaius: De <Amicitia>', 'Aulus: Epistola (phi101.txt)'],
  methods: ['Dialogus', 'Germania', 'Quintus: '],
  explore: ['Dialogus', 'Gaius: De <Amicitia>', 'Aulus: Epistola (phi101)'],
  samples: ['Dialogus 2', 'Gaius: De <Amicitia> 2', 'Aulus: Epistola (phi101) 2'],
}))
  test(`${report}: texts go by author and title, and the section on the corpus gives their files`, async () => {
    const { document } = parseHTML(await read(`${report}/index.html`));
    const rows = [...document.querySelectorAll('#texts tr')].map((row) =>
      [...row.children].map(({ textContent }) => textContent).join('|'),
    );
    for (const row of ['Gaius: De <Amicitia>|phi110.txt', 'Dialogus|phi98.xml'])
      assert.ok(rows.includes(row), row);
    for (const id of ['corpus', 'method', 'provenance'])
      document.querySelector(`#section-${id}`).parentElement.remove();
    for (const links of document.querySelectorAll('.files')) links.remove();
    const shown = document.querySelector('main').textContent;
    for (const label of labels) assert.ok(shown.includes(label), label);
    assert.equal(shown.replace(/Epistola \(phi\d+/g, '').match(/.{0,40}phi\d.{0,40}/g), null);
  });

test('files for programs keep the names of the files', async () => {
  const files = [
    ...['decisions.csv', 'disputed.csv', 'tables/decisions-known-lr.csv'].map((file) => `verifier/${file}`),
    ...['methods.csv', 'attributions.csv'].map((file) => `methods/${file}`),
    ...[
      'pca.csv',
      'distances.csv',
      'cursus.csv',
      'tree.nwk',
      'tables/neighbours.csv',
      'tables/cursus.csv',
    ].map((file) => `explore/${file}`),
  ];
  for (const file of files) {
    assert.match(await read(file), /phi\d/, file);
    assert.not.match(await read(file), /Dialogus|Amicitia|Epistola/, file);
  }
  for (const file of ['verifier/figures/tuning-phi98.svg', 'verifier/figures/features-phi98.svg'])
    assert.match(await read(file), 'Dialogus');
});

test('only the whole name of a file is replaced, and not one that two texts have', () => {
  const documents = Object.entries({
    '1.txt': 'A: One',
    'the 1.txt': 'A: $& 1.txt',
    'x/1.txt': undefined,
    'both.txt': 'A: Known',
    'same.txt': 'A: Same',
  }).map(([name, label]) => ({ name, label }));
  const texts = [
    { name: 'both.txt' },
    { name: 'same.txt', label: 'Same' },
    { name: '1.txt (2)', label: 'Other' },
  ];
  const print = printNames({ results: { corpora: [{ documents }] }, texts });
  for (const [given, printed = given] of [
    ['1.txt, the 1.txt and 1.txt (2).', 'A: One, A: $& 1.txt and Other.'],
    ['Is it 1.txt? 1.txt’s score', 'Is it A: One? A: One’s score'],
    ['1 of 11.txt, x/1.txt, y/1.txt and 1.txt.bak'],
    ['both.txt and same.txt', 'both.txt and Same'],
  ])
    assert.is(print(given), printed);
});

test.run();
