import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sha256 } from '../../../pipeline/files/hash.js';
import { latexText } from '../../../stages/report/shared/exports/latex-text.js';
import { ODD, oddRun } from '../../support/odd-study.js';

async function files(pattern, studies = ['study', 'methods']) {
  const rig = await oddRun();
  const found = studies.flatMap((study) =>
    rig
      .list(`reports/${study}`)
      .filter((name) => pattern.test(name))
      .map((name) => `reports/${study}/${name}`),
  );
  assert.ok(found.length > 0, `no file matches ${pattern}`);
  return found.map((name) => ({
    name: path.basename(name),
    text: rig.read(name),
    bytes: fs.readFileSync(rig.path(name)),
  }));
}

test('every table is there in three formats, and every figure as SVG', async () => {
  const page = (await files(/^index.html$/)).map(({ text }) => text).join('');
  const count = (pattern) => page.match(pattern).length;
  // The time per stage comes from the run log, and is on the page only.
  for (const format of ['tex', 'csv', 'md'])
    assert.is((await files(new RegExp(`^tables/.*\\.${format}$`))).length, count(/<table/g) - 2);
  assert.is((await files(/\.svg$/)).length, count(/<svg/g));
});

test('no cell of a CSV file is a formula, and names come back whole', async () => {
  for (const { name, text } of await files(/\.csv$/)) {
    for (const cell of parse(text).flat())
      assert.ok(!/^[=+\-@]/.test(cell) || Number.isFinite(Number(cell)), `${name}: ${cell}`);
  }
  const rows = (await oddRun()).csv('reports/study/decisions.csv');
  assert.equal([rows[0].author, rows.at(-1).document], [`'${ODD.author}`, `${ODD.other}/${ODD.title}6.txt`]);
});

test('the workbook has a sheet for every CSV file but the list of ids, with names as text', async () => {
  const [{ bytes }] = await files(/^tables.xlsx$/);
  const parts = Object.entries(unzipSync(bytes)).map(([name, content]) => [
    name,
    Buffer.from(content).toString(),
  ]);
  assert.is(
    parts.filter(([name]) => /worksheets\/sheet\d+.xml$/.test(name)).length,
    (await files(/(?<!^numbers)\.csv$/, ['study'])).length,
  );
  const xml = parts.map(([, content]) => content).join('');
  assert.ok(xml.includes('>=Fic&lt;b&gt;&amp;tus%<') && xml.includes('α') && !xml.includes('<f>'));
});

test('figures are well-formed XML in which names are text', async () => {
  let allText = '';
  for (const { name, text } of await files(/\.svg$/)) {
    const parser = new SaxesParser({ xmlns: true });
    parser.on('opentag', (tag) =>
      assert.match(tag.name, /^(svg|title|g|rect|path|line|circle|text|tspan|polyline|marker)$/, name),
    );
    parser.on('text', (own) => (allText += own));
    parser.write(text).close();
    assert.not.match(text, /NaN|undefined/, name);
  }
  assert.match(allText, ODD.author);
});

test('LaTeX and Markdown escape names, and keep their columns', async () => {
  assert.is(
    latexText('a_b & 5% $ # {x} <y> α [z] -- 語'),
    'a\\_\\allowbreak{}b \\& 5\\% \\$ \\# \\{x\\} \\textless{}y\\textgreater{} \\ensuremath{\\alpha} {[}z{]} {-}- {[}U+8A9E{]}',
  );
  for (const { name, text } of await files(/^tables\/.*\.tex$/)) {
    assert.not.match(text, /(?<!\\)[%#_^<>]/, name);
    for (const float of text.split('\\begin{table}').slice(1)) {
      const rows = float
        .split('\n')
        .filter((line) => line.endsWith('\\tabularnewline') && !line.includes('multicolumn'));
      assert.is(new Set(rows.map((row) => row.split(/(?<!\\)&/).length)).size, 1, name);
    }
  }
  for (const { name, text } of await files(/\.md$/)) {
    assert.not.match(text, /(?<!\\)</, name);
    assert.is(new Set(text.match(/^\|.*/gm).map((row) => row.split(' | ').length)).size, 1, name);
  }
});

test('macros have distinct names of letters only', async () => {
  const names = [...(await files(/^macros.tex$/))[0].text.matchAll(/\\newcommand\{\\(.*?)\}/g)].map(
    (match) => match[1],
  );
  assert.ok(names.includes('mlABLrMacroFOne') && names.every((name) => /^[A-Za-z]+$/.test(name)));
  assert.is(new Set(names).size, names.length);
});

test('the RO-Crate lists every file with its hash, and has no loose link', async () => {
  const all = await files(/./, ['study']);
  const crate = all.find(({ name }) => name === 'ro-crate-metadata.json');
  const graph = new Map(JSON.parse(crate.text)['@graph'].map((entity) => [entity['@id'], entity]));
  for (const key of ['name', 'description', 'datePublished', 'license']) assert.ok(graph.get('./')[key], key);
  assert.equal(
    graph
      .get('./')
      .hasPart.map((part) => graph.get(part['@id']).sha256)
      .sort(),
    all
      .filter((file) => file !== crate)
      .map(({ bytes }) => sha256(bytes))
      .sort(),
  );
  assert.ok([...graph.values()].every((entity) => entity['@type'] !== 'SoftwareApplication' || entity.url));
  for (const [, id] of crate.text.matchAll(/"@id": "(#.*)"/g)) assert.ok(graph.has(id), id);
});

test('each computed table is traced to artifacts in the store', async () => {
  const rig = await oddRun();
  const { tables, artifacts } = rig.json('reports/study/provenance.json');
  assert.ok(
    tables.verifiers.length > 0 && tables.verifiers.every((task) => task.startsWith('cross-validate as-run')),
  );
  for (const object of Object.values(artifacts))
    assert.ok(rig.has(`artifacts/objects/${object.slice(0, 2)}/${object}`));
});

test.run();
