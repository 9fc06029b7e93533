// pdflatex itself says whether a table fits.
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { range } from '../../../lib/numeric/elementary.js';
import { rowsOf } from '../../../scripts/reference-works.js';
import { describe } from '../../../stages/report/methods/descriptions.js';
import { grouped, numberColumns, textColumns } from '../../../stages/report/shared/document.js';
import { methodLatex } from '../../../stages/report/shared/exports/bibtex.js';
import { ARTICLE } from '../../../stages/report/shared/exports/latex-floats.js';
import { latexMacros } from '../../../stages/report/shared/exports/latex-macros.js';
import { tableLatex } from '../../../stages/report/shared/exports/latex-table.js';
import { REFERENCE_SOURCES, referencesIn } from '../../../stages/report/shared/references.js';
import { METHOD_NAMES } from '../../../lib/methods/catalogue.js';
import { ROOT, suiteNeeding } from '../../support/needs.js';
import { ODD } from '../../support/odd-study.js';
import { letter, Rig } from '../../support/rig.js';
import { article, textOf, typeset } from '../../support/typesetting.js';

test('every earlier system, and every collection of reference works, has its entry', () => {
  for (const { system } of METHOD_NAMES.map(describe))
    if (system) assert.is(referencesIn(system).length, 1, system);
  const sources = rowsOf(path.join(ROOT, 'studies/later/works.tsv')).map(
    ({ source }) => `https://github.com/${source}`,
  );
  assert.equal(
    referencesIn(REFERENCE_SOURCES)
      .map(({ url }) => url)
      .sort(),
    [...new Set(sources)].sort(),
  );
  assert.match(
    methodLatex('By Ward’s method (Ward 1963), 5 % after Kabala 2020.'),
    "By Ward's method~\\cite{ward1963}, 5 \\% after \\cite{kabala2020}.",
  );
  assert.match(
    fs.readFileSync(path.join(ROOT, 'CITATION.cff'), 'utf8').split('references:')[0],
    `year: ${referencesIn('Corbara et al. 2021')[0].year}`,
  );
});

test.run();

const withLatex = suiteNeeding('pdflatex');
const NAMES = [
  ODD.title,
  ODD.author,
  ODD.other,
  'Ψευδο-Διονύσιος ὁ Ἀρεοπαγίτης ᾧ',
  'Đurđević, Pręfatio, Þórr, Müller «Łódź» ǣ',
  'W'.repeat(90),
  '語語',
];
const TABLES = [
  {
    id: 'wide',
    caption: 'Many columns.',
    columns: [
      ...textColumns('Name'),
      ...range(5).flatMap((group) =>
        grouped(`A group with a long heading, number ${group}`, numberColumns('value', '95 % interval', 'n')),
      ),
    ],
    rows: range(3).map((row) => [
      `row${row}`,
      ...range(15).map((column) => ({
        text: `-${700000 + 100 * row + column}`,
        status: 'explained',
        isStrong: true,
      })),
    ]),
  },
  {
    id: 'long',
    caption: letter('Fictus', 1, 4),
    note: letter('Fictus', 2, 4),
    columns: [...numberColumns('line'), ...textColumns('Passage')],
    rows: range(150).map((row) => [
      `${800000 + row}`,
      row === 70 ? `${letter('Fictus', 3, 150)} FINIS` : letter('Fictus', row, 1),
    ]),
  },
  {
    id: 'names',
    caption: NAMES.join(' '),
    columns: textColumns(...NAMES),
    rows: [NAMES, NAMES.toReversed()],
  },
];

for (const width of [228, ARTICLE.width])
  withLatex(
    `wide, long and odd tables fit a text width of ${width} points, whole and in type of 7 points or more`,
    async () => {
      const tables = TABLES.map((table) => tableLatex(table, 'a', { ...ARTICLE, width }));
      const rig = new Rig({ 'main.tex': article(`\\setlength{\\textwidth}{${width}pt}`, ...tables) });
      const pages = await typeset(rig.dir, 'main');
      const text = textOf(pages);
      assert.equal(
        [text.match(/700\d{3}/g).length, text.match(/800\d{3}/g).length, text.includes('FINIS')],
        [45, 150, true],
      );
      assert.equal([...new Set(text.match(/Table \d+/g))], ['Table 1', 'Table 2', 'Table 3']);
      assert.equal([...new Set(text.match(/U\+\w{4}/g))], ['U+8A9E']);
      assert.match(text, /Ψευδo-[Δ∆]ιoν/);
      assert.ok(pages.every(({ smallest }) => smallest >= 7));
    },
  );

withLatex('two reports clash in nothing; a released name works, unless they give it two values', async () => {
  const macros = (prefix, ratio) =>
    latexMacros(
      [
        { label: 'text: ratio', printed: ratio },
        { label: `only ${prefix}`, printed: `${prefix}!` },
      ],
      prefix,
    );
  const table = {
    id: 'composition',
    caption: 'A corpus.',
    columns: textColumns('Author'),
    rows: [['Dante']],
  };
  const rig = new Rig({
    'main.tex': article(
      macros('first', '31') + macros('second', '1/4.5'),
      ...['first', 'second'].map((prefix) => tableLatex(table, prefix, ARTICLE)),
      String.raw`(\ref{tab:first:composition}; \ref{tab:second:composition}; \ref{tab:composition}; \mlFirstTextRatio; \mlSecondTextRatio; \mlOnlySecond; \mlTextRatio)`,
    ),
  });
  assert.match(textOf(await typeset(rig.dir, 'main')), '(1; 2; 1; 31; 1/4.5; second!; ??)');
});

withLatex.run();
