// A plain object answers to names that were never put in it. "constructor" is also a Latin word.
import fs from 'node:fs';
import { parse } from 'csv-parse/sync';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../lib/index.js';
import { METHOD_NAMES } from '../../lib/methods/catalogue.js';
import { describeChanges } from '../../pipeline/tasks/fingerprint.js';
import { AUTHORS } from '../support/methods.js';
import { letter, Rig } from '../support/rig.js';
import { conlluOf } from '../support/treebank.js';
import { readWorkbook } from '../support/workbook.js';
import { zipOf } from '../support/zenodo.js';

const NAMES = ['constructor', '__proto__', 'toString', 'valueOf', 'hasOwnProperty'];
const LEAKED = /native code|\[object \w+\]|function \w+\(\)/;
/** A name that no object has, and that sorts, and reads as Markdown, like the first. */
const twinOf = (name) => name.replace(/_*$/, 'qq$&');

const text = (style, seed) =>
  `${letter(AUTHORS[style], seed, 8)} ${`Et ${NAMES.join(' et ')} uenit. `.repeat(3).trim()}`;

/** Authors, files, titles, corpora and studies all bear these names. */
function rigWith(names) {
  const [first, second, third] = names;
  const files = names.slice(0, 3).flatMap((author, style) =>
    names.map((title, at) => ({
      author,
      title,
      file: `${author}/${title}.txt`,
      content: text(style, 10 * style + at),
    })),
  );
  const known = names.slice(0, 3).map((work) => `${work}=corpus/${first}/${work}.txt`);
  const study = {
    version: 1,
    grids: { lr: [1] },
    corpora: [{ name: first, path: 'corpus' }],
    disputed: [{ path: second, author: second }],
  };
  return new Rig({
    ...Object.fromEntries(files.map(({ file, content }) => [`corpus/${file}`, content])),
    'corpus.zip': zipOf(Object.fromEntries(files.map(({ file, content }) => [file, content]))),
    'table.csv': [
      `file,author,title,${names}`,
      ...files.map(({ file, author, title }) => `${file},${author},${title}`),
    ].join('\n'),
    [first]: text(0, 901),
    [second]: text(1, 902),
    [`banks/${second}`]: conlluOf(text(0, 903)),
    [`${first}.json`]: { ...study, learners: ['lr'], disputedOrders: 2, conditions: ['levelled'] },
    [`${second}.json`]: {
      ...study,
      methods: METHOD_NAMES.filter((name) => name !== 'cnn'),
      treebanks: [`banks/${second}`],
    },
    'cases.json': { version: 1, methods: ['ridge'], library: 'corpus', cases: ['cases.tsv'] },
    'cases.tsv': `case\tclaimed\ttruth\tkind\tfiles\tknown_files\t${second}\n${second}\t${first}\tyes\t${third}\t${first}\t${known.join(' ')}\t-`,
  });
}

const commandsWith = ([first, second, third]) => [
  ['inspect', 'corpus.zip'],
  ['inspect', 'corpus', '--only', first, '--only', second, '--exclude', third],
  ['init', 'corpus', '--author', second, '--disputed', first],
  ['explore', 'corpus', first, second, '--metadata', 'table.csv', '--zeta', first, second],
  ['verify', 'corpus', second, first, second],
  ['attribute', 'corpus.zip', first, second, '--author', second, '--without', third],
  ['compare', 'corpus', first, second],
  ['benchmark', 'corpus', '--method', 'delta', '--miscellany', second],
  ...[first, second, 'cases'].map((study) => ['run', `${study}.json`]),
  ['status', `${first}.json`],
  ['gc'],
  ['check'],
];

test('every command treats such names as it does any others, and counts such words', async () => {
  const rigs = [];
  for (const names of [NAMES, NAMES.map(twinOf)]) {
    rigs.push(rigWith(names));
    for (const command of commandsWith(names)) {
      const { stdout, stderr } = await rigs.at(-1).ok(...command);
      assert.not.match(stdout + stderr, LEAKED, command.join(' '));
    }
  }
  const [rig, twin] = rigs;
  const twinFiles = new Map(twin.list('reports').map((name) => [name.replaceAll('qq', ''), name]));
  for (const name of rig.list('reports')) {
    const file = `reports/${name}`;
    if (name.endsWith('.xlsx')) readWorkbook(fs.readFileSync(rig.path(file)));
    else assert.not.match(rig.read(file), LEAKED, name);
    // The tables that are printed hold hashes of the names too.
    if (/^[^/]+\/[^/]+\.csv$/.test(name))
      assert.is(rig.read(file), twin.read(`reports/${twinFiles.get(name)}`).replaceAll('qq', ''), name);
  }
  const sheet = readWorkbook(fs.readFileSync(rig.path('reports/explore/tables.xlsx'))).get('frequencies');
  const rows = parse(rig.read('reports/explore/frequencies.csv'));
  assert.equal([...sheet.values()].map(String), rows.flat().filter(Boolean));
  // Words are in lower case and have no underscore, so only this name can be one.
  assert.ok(rows[0].includes('constructor'));
});

test('an input of such a name is said to be added or removed', () => {
  const [without, withIt] = [{}, { constructor: 'a' }].map((inputs) => ({ code: {}, params: {}, inputs }));
  assert.equal(describeChanges(without, withIt), ['input constructor was added']);
  assert.equal(describeChanges(withIt, without), ['input constructor was removed']);
});

test('where such a name means nothing, it is refused like any other', async () => {
  const rig = rigWith(NAMES.map(twinOf));
  for (const name of NAMES.slice(0, 2)) {
    rig.write('key.json', `{"version": 1, "corpora": [{"name": "A", "path": "corpus"}], "${name}": {}}`);
    for (const command of [
      [name],
      ['run', name],
      ['run', 'key.json'],
      ['verify', 'corpus', name, 'constructorqq'],
      ['benchmark', 'corpus', '--method', name],
      ['explore', 'corpus', '--zeta', name, 'constructorqq'],
    ]) {
      const { exitCode, stderr } = await rig.finish(...command);
      assert.ok(exitCode > 0 && stderr.includes(name), `${command}: ${stderr}`);
      assert.not.match(stderr, /\n\s+at |Internal error|native code/, stderr);
    }
  }
});

const TEI = (body) =>
  `<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body><p>${body}</p></body></text></TEI>`;
const WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
const ODF = ['office', 'text', 'style']
  .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ');

for (const [file, contentWith] of [
  ['element.xml', (n) => TEI(`rex <${n} ${n}="${n}" xml:lang="la" type="${n}" rend="${n}">uenit</${n}>`)],
  ['entity.xml', (n) => `<!DOCTYPE TEI [<!ENTITY ${n} "uenit">]>${TEI(`rex &${n};`)}`],
  ['unknown-entity.xml', (n) => TEI(`rex &${n};`)],
  ['encoding.xml', (n) => `<?xml version="1.0" encoding="${n}"?>${TEI('rex uenit')}`],
  ['charset.html', (n) => Buffer.from(`<html><meta charset="${n}"><p>rex uenit æque</p></html>`, 'latin1')],
  [
    'element.html',
    (n) =>
      `<html><style>.${n}, ${n} { ${n}: ${n}; vertical-align: 9${n} }</style><p class="${n}" id="${n}">rex <${n} ${n}="1">uenit</${n}> &${n};</p></html>`,
  ],
  ['links.md', (n) => `rex [uenit][${n}] et[^${n}] &${n};\n\n[${n}]: a.html\n\n[^${n}]: nota`],
  ['no-links.md', (n) => `rex [uenit][${n}] et[^${n}] [${n}]`],
  [
    'styles.docx',
    (n) =>
      zipOf({
        [`${n}/${n}`]: '',
        'word/document.xml': `<w:document ${WORD} xmlns:${n}="${n}"><w:body><w:p ${n}="1"><w:pPr><w:pStyle w:val="${n}"/></w:pPr><${n}:${n}/><w:r><w:t>rex uenit</w:t></w:r></w:p></w:body></w:document>`,
        'word/styles.xml': `<w:styles ${WORD}><w:style w:type="paragraph" w:styleId="${n}"><w:name w:val="${n}"/></w:style></w:styles>`,
      }),
  ],
  [
    'styles.odt',
    (n) =>
      zipOf({
        mimetype: 'application/vnd.oasis.opendocument.text',
        'content.xml': `<office:document-content ${ODF}><office:body><office:text><text:p text:style-name="${n}">rex <text:${n}>uenit</text:${n}></text:p></office:text></office:body></office:document-content>`,
      }),
  ],
])
  test(`${file} is read as with any other name`, () => {
    const outcome = (name) => {
      try {
        return cleanText(Buffer.from(contentWith(name)), { fileName: file }).text;
      } catch (error) {
        return `${error.name}: ${error.message}`;
      }
    };
    for (const name of NAMES) assert.is(outcome(name), outcome(twinOf(name)).replaceAll('qq', ''));
  });

test.run();
