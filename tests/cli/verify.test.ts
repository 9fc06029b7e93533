import fs from 'node:fs';
import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { trainVerifier, verifyText } from '../../lib/index.js';
import { close, corpusFiles, letter, once, Rig } from '../support/rig.js';

const CORPUS = corpusFiles('corpus', { authors: ['Fictus', 'Imaginarius', 'Simulata'], each: 5 });
const TEXTS = { 'own.txt': letter('Fictus', 901, 30), 'other.txt': letter('Simulata', 902, 30) };

const verify = async (rig, ...args) =>
  JSON.parse((await rig.ok('verify', 'corpus', 'Fictus', ...args, '--json')).stdout);
const plain = once(async () => {
  const rig = new Rig({ ...CORPUS, ...TEXTS });
  return { rig, verdicts: await verify(rig, 'own.txt', 'other.txt') };
});

test('each text gets a verdict, a posterior and its range', async () => {
  const { rig, verdicts } = await plain();
  assert.equal(
    verdicts.map(({ text, author, decision, protocol, warnings }) => [
      text,
      author,
      decision,
      protocol,
      warnings,
    ]),
    [
      ['own.txt', 'Fictus', true, 'as-described', []],
      ['other.txt', 'Fictus', false, 'as-described', []],
    ],
  );
  for (const { posterior, posteriorRange } of verdicts)
    assert.ok(posteriorRange[0] <= posterior && posterior <= posteriorRange[1]);
  assert.match(rig.read('reports/verify/index.html'), /Along the text[^]*The telling features/);
});

test('a further text reuses the verifier; --validate and --protocol do what they say', async () => {
  const rig = (await plain()).rig.copy();
  rig.write('third.txt', letter('Fictus', 903, 30));
  const { stdout, stderr } = await rig.ok('verify', 'corpus', 'Fictus', 'third.txt');
  assert.match(stdout, /^third.txt: Fictus, posterior 0\.\d+ \(.* over 10 fold seeds\)\nReport: /);
  assert.match(stderr, 'train: 1/1 (1 cached)');
  const [{ validation, protocol }] = await verify(rig, 'own.txt', '--validate', '--protocol', 'as-run');
  assert.equal([protocol, validation.tp + validation.fn, validation.fp + validation.tn], ['as-run', 5, 10]);
  assert.ok(validation.f1 > 0.7);
});

test('the API gives the same posterior, also from a saved verifier', async () => {
  const documents = Object.entries(CORPUS).map(([name, content]) => ({
    name,
    author: /\/(\w+)_/.exec(name)[1],
    content,
  }));
  const saved = JSON.parse(JSON.stringify(trainVerifier(documents, 'Fictus')));
  close(verifyText(saved, TEXTS['own.txt']).posterior, (await plain()).verdicts[0].posterior, 1e-6);
  const { score, explanation } = verifyText(saved, TEXTS['other.txt']);
  close(
    explanation.blocks.reduce(
      (total, { towards, against }) => total + towards + against,
      explanation.midpointScore,
    ),
    score,
    1e-9,
    'the parts of a score',
  );
  assert.throws(
    () => trainVerifier([...documents, { name: 'x.txt', author: 'X', content: '' }], 'Fictus'),
    /x.txt: the file is empty/,
  );
});

test('a corpus as people keep and save it gives the same result', async () => {
  const names = [
    (author, title) => `${author} - ${title} de re_nova.TXT`,
    (author, title) => `${author}/${title} è.txt`,
    (author, title) => `${author}_${title}.xml`,
  ];
  const forms = [
    (text) => iconv.encode(text.replaceAll('\n', '\r\n'), 'utf-16le', { addBOM: true }),
    (text) =>
      iconv.encode(
        `[1] ${text.replaceAll('iust', 'just').replaceAll(', ', ',\u00a0').replaceAll('ta', 't\u00ada')}`,
        'windows-1252',
      ),
    (text) =>
      `<TEI><text><body><head>I</head><p>${text.replace(/\*(.*?)\*/g, '<quote>$1</quote>').replaceAll('a ', 'ā ')}<note>nota</note></p></body></text></TEI>`,
  ];
  const files = Object.entries(CORPUS).map(([file, text], index) => [
    `corpus/${names[index % 3](.../\/(\w+)_(\w+)/.exec(file).slice(1))}`,
    forms[index % 3](text),
  ]);
  const rig = new Rig({
    ...Object.fromEntries(files),
    ...TEXTS,
    'corpus/.DS_Store': '',
    'corpus/README.txt': 'Notes',
  });
  const { stdout, stderr } = await rig.ok('verify', 'corpus', 'Fictus', 'own.txt', '--json');
  assert.is(JSON.parse(stdout)[0].score, (await plain()).verdicts[0].score);
  assert.match(stderr, /Skipped corpus\/.DS_Store[^]*Skipped corpus\/README.txt/);
});

test('weak evidence is warned of', async () => {
  const small = corpusFiles('corpus', { each: 3 });
  const known = small['corpus/Fictus_Epistola1.txt'];
  const texts = {
    'short.txt': 'in principio erat λόγος',
    'same.txt': known,
    'near.txt': `${known} Finis hic est.`,
  };
  const rig = new Rig({
    ...small,
    ...texts,
    'corpus/Simulata_Iterum.txt': small['corpus/Simulata_Epistola1.txt'],
  });
  const { stderr } = await rig.ok('verify', 'corpus', 'Fictus', ...Object.keys(texts));
  for (const warning of [
    'short.txt: is short: 4 words',
    'short.txt: has no sentence marks',
    'short.txt, line 1: has 1 word in Greek',
    'same.txt: is a duplicate of corpus/Fictus_Epistola1.txt in the corpus',
    /near.txt: is a near copy .* of corpus\/Fictus_Epistola1.txt/,
    'corpus/Simulata_Iterum.txt: is a duplicate of corpus/Simulata_Epistola1.txt',
    'few documents by Fictus (3)',
    'has 7 documents, too few for 10 folds: tuning uses 7 folds',
  ]) {
    assert.match(stderr, warning);
  }
});

test('one run names every file that cannot be read', async () => {
  const bad = {
    'corpus/Fictus_Empty.txt': '',
    'corpus/Fictus_Cited.txt': '*Omnia.*',
    'corpus/Fictus_Open.txt': 'Una.\nAit {hoc.',
    'scan.pdf': '%PDF-1.4',
  };
  await new Rig({ ...CORPUS, ...bad }).fails(
    ['verify', 'corpus', 'Fictus', 'scan.pdf'],
    [
      'corpus/Fictus_Empty.txt: the file is empty',
      'corpus/Fictus_Cited.txt: the text is all citation',
      'corpus/Fictus_Open.txt: the { on line 2',
      'scan.pdf: this PDF is damaged',
    ],
  );
});

for (const [files, args, message] of [
  [CORPUS, ['Fiktus', 'own.txt'], 'no author "Fiktus". The nearest names are "Fictus"'],
  [
    { ...CORPUS, 'corpus/Solus_Una.txt': 'Una.' },
    ['Solus', 'own.txt'],
    'corpus/Solus_Una.txt: this is the only document by Solus',
  ],
  [corpusFiles('corpus', { authors: ['Fictus'] }), ['Fictus', 'own.txt'], 'no other author than Fictus'],
  [
    { ...CORPUS, 'corpus/Fictus_Opus.doc': '' },
    ['Fictus', 'own.txt'],
    'corpus/Fictus_Opus.doc: an RTF or old Word file cannot be read',
  ],
  [CORPUS, ['Fictus', 'absent.txt'], 'absent.txt: there is no such file'],
  [{}, ['Fictus', 'own.txt'], 'corpus: there is no such folder'],
]) {
  test(`refuses: ${message}`, () =>
    new Rig({ ...files, ...TEXTS }).fails(['verify', 'corpus', ...args], message));
}

test('past the limits, nothing is read', async () => {
  const rig = new Rig({ ...CORPUS, ...TEXTS, 'corpus/Fictus_Ingens.txt': '' });
  fs.truncateSync(rig.path('corpus/Fictus_Ingens.txt'), 33 * 2 ** 20);
  await rig.fails(
    ['verify', 'corpus', 'Fictus', 'own.txt'],
    'Fictus_Ingens.txt: it has 33 MiB, and the limit for one text is 32 MiB',
  );
  for (let copy = 0; copy <= 50_000; copy++)
    fs.linkSync(rig.path(copy % 2 ? 'own.txt' : 'other.txt'), rig.path(`corpus/Alius_${copy}.txt`));
  await rig.fails(['verify', 'corpus', 'Fictus', 'own.txt'], 'more than 50000 files');
  assert.equal(rig.list('artifacts/objects'), []);
});

test.run();
