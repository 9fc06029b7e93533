import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { without } from '../../lib/general/groups.js';
import { AUTHORS } from '../support/methods.js';
import { corpusFiles, letter, Rig } from '../support/rig.js';
import { TREEBANK } from '../support/treebank.js';

const CORPUS = corpusFiles('corpus', { authors: AUTHORS, each: 3 });
const FILES = {
  ...CORPUS,
  ...corpusFiles('latin-library', { authors: AUTHORS, each: 5, seed: 5000 }),
  'own/unica.txt': letter('Fictus', 77, 40),
  'dubia.txt': letter('Fictus', 901, 30),
  'altera.txt': letter('Fictus', 902, 30),
  'strangers/one.txt': letter(AUTHORS.at(-1), 903),
  'stop.txt': 'et\nin\n',
  'made.conllu': TREEBANK,
  'authors.csv': `file,author,title\n${Object.keys(CORPUS)
    .map((file) => file.replace(/corpus\/((.*)_(.*)\.txt)/, '$1,$2,Liber $3'))
    .join('\n')}`,
};
const words = (line) => line.split(' ');

/** Runs a command, and the study that init writes in another folder. Returns the study's results, which must be the command's. */
async function both(command, init, options) {
  const rig = new Rig(FILES);
  const [name, corpus] = words(command);
  await rig.ok(...words(`${command} ${options}`));
  const { stdout } = await rig.ok(...words(`init ${corpus} ${init} ${options} -o studies/study.json`));
  assert.match(stdout, `It asks what \`${name}\` does`);
  assert.not.match(rig.read('studies/study.json'), rig.dir);
  await rig.run('studies/study.json');
  const [theirs, ours] = [name, corpus].map((folder) =>
    without(rig.json(`reports/${folder}/results.json`), 'study'),
  );
  assert.equal(ours, theirs);
  return ours;
}

test("attribute's study, with its options", async () => {
  const { attributions, benchmarks } = await both(
    'attribute corpus dubia.txt',
    '--disputed dubia.txt ./dubia.txt',
    `--method delta --words 60 --stop-list stop.txt --window 100 --controls strangers --without ${AUTHORS.at(-1)} --metadata authors.csv --citations keep --normalise edition`,
  );
  assert.equal(
    attributions.map(({ method, candidates }) => [method, candidates.length]),
    [['delta', AUTHORS.length - 1]],
  );
  assert.equal(benchmarks, []);
});

test("attribute's study finds the true author", async () => {
  const { attributions } = await both('attribute corpus dubia.txt', '--disputed dubia.txt', '--method ridge');
  assert.is(attributions[0].candidates[0].author, 'Fictus');
});

test("a library alone asks for attribute's own method", async () => {
  const { attributions } = await both(
    'attribute own dubia.txt',
    '--disputed dubia.txt',
    '--author Fictus --library ./latin-library',
  );
  assert.equal([attributions[0].method, attributions[0].candidates[0].log10Lr > 0], ['ridge', true]);
});

test("compare's study", async () => {
  const { comparisons } = await both(
    'compare corpus dubia.txt altera.txt',
    '--pair dubia.txt altera.txt',
    '--without Fictus',
  );
  assert.equal(
    comparisons.map(({ without }) => without),
    [['Fictus']],
  );
});

test("benchmark's study", async () => {
  const { benchmarks } = await both(
    'benchmark corpus',
    '--benchmark',
    '--method delta --method pos-svm --treebank made.conllu --miscellany Simulata',
  );
  assert.equal(
    benchmarks.map(({ method }) => method),
    ['delta', 'pos-svm'],
  );
});

test("explore's study", () =>
  both(
    'explore corpus dubia.txt',
    '--explore --disputed dubia.txt',
    '--words 40 --culling 20 --linkage ward.D2 --window 100 --zeta Fictus Simulata',
  ));

test("verify's study, with its options", async () => {
  const { arms } = await both(
    'verify corpus Fictus dubia.txt --validate',
    '--author Fictus --disputed dubia.txt',
    '--learner mnb --seeds 1 --selection-ratio 0.5 --class-weights none',
  );
  assert.equal([arms[0].verdicts[0].learner, arms[0].validations.length], ['mnb', 1]);
});

test('the released flags write the released file, and init says that it is not what attribute asks', async () => {
  const rig = new Rig(FILES);
  rig.env.MEDLATIN_LIBRARY_SOURCE = 'latin-library';
  const line = 'init corpus --author Fictus --disputed dubia.txt --exclude Simulata';
  const { stdout } = await rig.ok(...words(line));
  assert.match(
    stdout,
    /Did Fictus write dubia.txt\?\n.*paper's verifier.*not what `attribute` uses[^]*--method ridge/,
  );
  const released = {
    $schema: './study.schema.json',
    version: 1,
    name: 'corpus',
    title: 'Authorship in corpus',
    corpora: [{ name: 'corpus', path: 'corpus', authors: ['Fictus'] }],
    exclude: ['Simulata'],
    disputed: [{ path: 'dubia.txt', author: 'Fictus' }],
    protocol: 'as-described',
    learners: ['lr'],
    grids: { lr: [0.001, 0.01, 0.1, 1, 10, 100, 1000] },
    features: words('function_words verbal_endings word_lengths sentence_lengths word_ngrams char_ngrams'),
    selectionRatio: 0.1,
    classWeights: 'balanced',
    segmentSentences: 3,
    minSentenceWords: 8,
    abbreviations: [],
  };
  assert.is(rig.read('study.json'), `${JSON.stringify(released, undefined, 2)}\n`);
  assert.equal(JSON.parse((await rig.ok(...words(`${line} -o other.json --json`))).stdout), {
    study: rig.path('other.json'),
    documents: 3 * (AUTHORS.length - 1),
    verifiers: ['Fictus'],
  });
});

test('a library keeps its meaning beside the study, and init fetches and stores nothing', async () => {
  const rig = new Rig(FILES);
  const before = rig.list();
  const { stdout } = await rig.ok(
    ...words('init corpus --library latin-library --library-source texts.zip --dir work --json'),
  );
  assert.equal(JSON.parse(stdout), {
    study: rig.path('work/study.json'),
    documents: 3 * AUTHORS.length,
    question: 'benchmark',
  });
  const { library, librarySource, methods } = rig.json('work/study.json');
  assert.equal([library, librarySource, methods], ['latin-library', '../texts.zip', ['ridge']]);
  assert.equal(rig.list(), [...before, 'work/study.json', 'work/study.schema.json']);
  await rig.ok(...words('init corpus --library ./latin-library'));
  assert.is(rig.json('study.json').library, './latin-library');
});

test('options that do not go together are refused, and nothing is written', async () => {
  const rig = new Rig(FILES);
  const before = rig.list();
  for (const [options, message, status = 2] of [
    ['--disputed dubia.txt', '--disputed needs --author'],
    ['--method ridge --learner svm', '--learner does not go with --method'],
    ['--validate --library own', '--validate does not go with --library'],
    ['--explore --method delta', '--method does not go with --explore'],
    ['--explore --author Fictus', '--author does not go with --explore'],
    ['--benchmark --disputed dubia.txt', '--disputed does not go with --benchmark'],
    ['--pair dubia.txt altera.txt --controls strangers', '--controls does not go with --pair'],
    ['--sample 100', '--sample needs --explore'],
    ['--method ridge --author Fictus', '--author needs --disputed'],
    ['--pair dubia.txt', 'expected two texts, found 1'],
    ['--pair dubia.txt altera.txt --method delta', 'with --pair, the choices are'],
    ['--miscellany=', 'expected a string that is not empty'],
    ['--words 50', 'words: this option is for delta', 1],
    ['--pair dubia.txt missing.txt', 'missing.txt', 1],
    ['--method ridge --disputed dubia.txt --author Nemo', 'Nemo', 1],
    ['--explore --zeta Fictus Nemo', 'Nemo', 1],
  ])
    await rig.fails(words(`init corpus ${options}`), message, status);
  assert.equal(rig.list(), before);
});

test.run();
