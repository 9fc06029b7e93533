import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { unzipSync } from 'fflate';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { suiteNeeding } from '../../support/needs.js';
import { ODD } from '../../support/odd-study.js';
import { letter, once, Rig } from '../../support/rig.js';
import { json } from '../../support/runs.js';
import { article, pagesOf, textOf, typeset } from '../../support/typesetting.js';

const GREEK = 'Ψελλὸς Đurđević';
const TITLE = 'Epistola ad Ἀθηναίους & 100%';
const POINTS_IN_A_CENTIMETRE = 72 / 2.54;

/** The demo for a plain article, and an attribution among odd names for a narrow column. */
const exported = once(async () => {
  const texts = Object.entries({
    [GREEK]: 'Fictus',
    [ODD.author]: 'Simulata',
    Tertius: 'Umbraticus',
  }).flatMap(([author, style], at) =>
    [1, 2, 3].map((work) => [`corpus/${author}/${work}.txt`, letter(style, 10 * at + work, 40)]),
  );
  const rig = new Rig({ ...Object.fromEntries(texts), 'dubia.txt': letter('Fictus', 99, 60) });
  await rig.ok('run', 'demo');
  await rig.ok('attribute', 'corpus', 'dubia.txt', '--author', GREEK);
  const demo = await json(rig, 'export', 'demo', 'demo');
  await rig.ok('export', 'attribute', 'narrow', '--width', '8.5cm', '--title', TITLE, '--prefix', 'own');
  return { rig, demo };
});

const bytesOf = (rig, file) => fs.readFileSync(rig.path(file));

test('every figure is a PDF with its font and a PNG at 600 dpi, as wide as the text and in type of 7 points or more', async () => {
  const { rig, demo } = await exported();
  assert.equal(
    demo.files.toSorted(),
    rig
      .list('demo')
      .filter((name) => !name.startsWith('.'))
      .map((name) => rig.path('demo', name)),
  );
  for (const [report, folder, width] of [
    ['demo', 'demo', (345 * 72) / 72.27],
    ['attribute', 'narrow', 8.5 * POINTS_IN_A_CENTIMETRE],
  ])
    for (const svg of rig.list(`reports/${report}/figures`)) {
      const file = `${folder}/figures/${svg.replace('.svg', '')}`;
      const [page] = await pagesOf(rig.path(`${file}.pdf`));
      assert.ok(
        page.width <= width && page.width > width - 1 && page.smallest >= 7,
        `${file}: ${page.width}, ${page.smallest}`,
      );
      const pdf = bytesOf(rig, `${file}.pdf`).toString('latin1');
      assert.ok(pdf.includes('/FontFile2') && !/\/Subtype \/(?:Image|Type1)/.test(pdf), file);
      const png = bytesOf(rig, `${file}.png`);
      assert.ok(Math.abs(png.readUInt32BE(16) - (600 * page.width) / 72) <= 1, file);
      assert.is(Math.round(png.readUInt32BE(png.indexOf('pHYs') + 4) * 0.0254), 600);
    }
});

test('a title takes the place of the file’s name, and Greek is set', async () => {
  const { rig } = await exported();
  const figures = [];
  for (const name of rig.list('narrow/figures'))
    if (name.endsWith('.pdf')) figures.push(...(await pagesOf(rig.path('narrow/figures', name))));
  const word = Buffer.from(unzipSync(bytesOf(rig, 'narrow/tables.docx'))['word/document.xml']).toString();
  for (const text of [
    textOf(figures),
    word.replaceAll('&amp;', '&').split('calls by their titles')[0],
    rig.read('narrow/figures/captions.txt'),
  ])
    assert.equal(
      [text.includes(TITLE), text.includes('Ψελλὸς'), text.includes('dubia.txt')],
      [true, true, false],
    );
  assert.match(word, '=Fic&lt;b&gt;&amp;tus%');
});

test('the same results give the same bytes, wherever and whenever they are written', async () => {
  const { rig } = await exported();
  const other = Object.assign(rig.copy('elsewhere'), { env: { TZ: 'Asia/Tokyo' } });
  await other.ok(
    'export',
    'attribute',
    'corpus/again',
    '--width',
    '85mm',
    '--title',
    `dubia.txt=${TITLE}`,
    '--prefix',
    'own',
  );
  assert.equal(
    rig
      .list('narrow')
      .filter((name) => !bytesOf(rig, `narrow/${name}`).equals(bytesOf(other, `corpus/again/${name}`))),
    [],
  );
  // An export that lies in a corpus is no part of it.
  assert.is((await json(other, 'inspect', 'corpus')).documents.length, 9);
});

test('what cannot be exported is refused, and nothing is written', async () => {
  const rig = (await exported()).rig.copy();
  await rig.fails(['export', 'nothing', 'out'], 'no such run');
  await rig.fails(['export', 'demo', 'dubia.txt'], 'dubia.txt: this is a file');
  await rig.fails(['export', 'demo', 'out', '--width', '12'], 'in cm, mm, in or pt', 2);
  await rig.fails(['export', 'attribute', 'out', '--title', 'dubium.txt=A'], /no text dubium.txt.*dubia.txt/);
  rig.remove('artifacts/objects');
  await rig.fails(['export', 'demo', 'out'], 'Run it again');
  assert.not.ok(rig.has('out'));
});

test.run();

const withLatex = suiteNeeding('pdflatex');

withLatex('the demo’s proof is set with no overfull box, and cites the paper and the tool', async () => {
  const pages = await typeset((await exported()).rig.copy().path('demo'), 'proof', { hasBibliography: true });
  assert.match(textOf(pages), /medlatin [\d.]+ \[\d\].*References.*Corbara.*Version \d/);
  assert.ok(pages.every(({ smallest }) => smallest >= 7));
});

withLatex(
  'two exports stand in one manuscript, and the macros give both ratios and the verdict',
  async () => {
    const rig = (await exported()).rig.copy();
    await typeset(rig.path('narrow'), 'proof', { hasBibliography: true });
    const floats = ['demo', 'narrow'].flatMap((folder) =>
      rig.list(folder).flatMap((name) => (/\/.*\.tex$/.test(name) ? `\\input{${folder}/${name}}` : [])),
    );
    const names = [...rig.read('narrow/macros.tex').matchAll(/newcommand\{(\\mlOwn\w+)\}/g)].map(
      ([, name]) => name,
    );
    assert.equal(
      names.map((name) => /Verdict|CloseRatio|Ratio/.exec(name)[0]),
      ['Verdict', 'Ratio', 'CloseRatio'],
    );
    rig.write(
      'main.tex',
      article('\\input{demo/macros}\\input{narrow/macros}', `Verdict: ${names[0]}.`, ...floats),
    );
    const [{ verdict }] = rig.json('reports/attribute/results.json').attributions;
    assert.match(textOf(await typeset(rig.dir, 'main')), `Verdict: ${verdict}.`);
  },
);

withLatex.run();

const withOffice = suiteNeeding('soffice');

withOffice('LibreOffice shows every table of the Word file, with its caption and its numbers', async () => {
  const rig = (await exported()).rig.copy();
  const profile = `-env:UserInstallation=${pathToFileURL(rig.path('profile')).href}`;
  await execa('soffice', [profile, '--headless', '--convert-to', 'pdf', 'demo/tables.docx'], {
    cwd: rig.dir,
    timeout: 180_000,
  });
  const pages = await pagesOf(rig.path('tables.pdf'));
  const text = textOf(pages);
  for (const caption of Object.values(rig.json('reports/demo/provenance.json').captions))
    assert.match(text, caption);
  for (const row of rig.csv('reports/demo/tables/tuning.csv')) assert.match(text, row.posterior);
  assert.ok(pages.every(({ smallest }) => smallest >= 7));
});

withOffice.run();
