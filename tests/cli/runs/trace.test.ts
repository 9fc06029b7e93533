import { parseHTML } from 'linkedom';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { corpusFiles, Rig, smallStudy } from '../../support/rig.js';
import { hashAt, json, ranOnce } from '../../support/runs.js';

const fresh = ranOnce({
  ...corpusFiles('other', { seed: 50 }),
  ...smallStudy({
    learners: ['lr', 'mnb'],
    corpora: [
      { name: 'Small', path: 'corpus' },
      { name: 'Other', path: 'other' },
    ],
  }),
});
const filesIn = (rig, folder) => rig.list(folder).map((name) => `${folder}/${name}`);
const hashed = (rig, files) => files.map((file) => ({ file, sha256: hashAt(rig, file) }));

/** Every input is a text, or the output of a task before it. */
function assertIsLinked({ tasks, files }) {
  const known = new Set(files.map(({ sha256 }) => `${sha256}.source`));
  for (const { name, inputs, outputs } of tasks) {
    for (const input of Object.values(inputs)) assert.ok(known.has(input), `${name} reads ${input}`);
    for (const output of Object.values(outputs)) known.add(output);
  }
}

test("an author's F1 leads through every stage to the texts of their corpus, and to no other verifier", async () => {
  const rig = await fresh();
  const { id, value } = rig
    .csv('reports/study/numbers.csv')
    .find(({ label }) => label === 'Small, mnb, Fictus: F1');
  const trace = await json(rig, 'trace', 'study', id);
  const { verifiers } = rig
    .json('reports/study/results.json')
    .arms[0].validations.find(({ corpus, learner }) => corpus === 'Small' && learner === 'mnb');
  assert.equal([trace.value, Number(value)], [verifiers[0].f1, verifiers[0].f1]);
  assert.equal(
    [...new Set(trace.tasks.map(({ stage }) => stage))],
    ['clean', 'segment', 'featurise', 'select', 'cross-validate', 'evaluate', 'report'],
  );
  for (const { name } of trace.tasks.filter(({ stage }) => stage === 'cross-validate'))
    assert.match(name, 'Small Fictus mnb');
  assert.equal(trace.files, hashed(rig, filesIn(rig, 'corpus')));
  assertIsLinked(trace);
  assert.ok((await rig.ok('trace', 'study', id)).stdout.split('\n').length <= 24);
  await rig.fails(['trace', 'study', 'fictus f1'], 'The nearest ids are "F1/');
});

test('a verdict leads to its text too, and a decision to the one task that held its document out', async () => {
  const rig = await fresh();
  const verdict = await json(rig, 'trace', 'study', 'verdict/dubia.txt/Small/lr/Fictus');
  assert.equal(verdict.files, hashed(rig, [...filesIn(rig, 'corpus'), 'dubia.txt']));
  const { tasks } = await json(
    rig,
    'trace',
    'reports/study',
    'decision/Other/lr/Fictus/Simulata_Epistola2.txt',
  );
  assert.equal(
    tasks.filter(({ stage }) => stage === 'cross-validate').map(({ name }) => name),
    ['cross-validate as-run Other Fictus lr 5-5'],
  );
});

const QUESTIONS = {
  attribute: ['corpus', 'dubia.txt', '--method', 'delta', '--stop-list', 'stop.txt'],
  compare: ['corpus', 'dubia.txt', 'corpus/Fictus_Epistola1.txt'],
  benchmark: ['corpus', '--method', 'delta'],
  explore: ['corpus', 'dubia.txt'],
};
for (const [name, args] of Object.entries(QUESTIONS))
  test(`every kind of number of ${name} leads to the corpus`, async () => {
    const rig = new Rig({ ...smallStudy({}, { each: 5 }), 'stop.txt': 'et\n' });
    await rig.ok(name, ...args);
    const numbers = rig.csv(`reports/${name}/numbers.csv`);
    assert.is(new Set(numbers.map(({ id }) => id)).size, numbers.length);
    for (const { id } of new Map(numbers.map((each) => [each.id.split('/')[0], each])).values()) {
      const trace = await json(rig, 'trace', name, id);
      const files = trace.files.map(({ file }) => file);
      for (const file of [...filesIn(rig, 'corpus'), ...args.filter((arg) => arg === 'stop.txt')])
        assert.ok(files.includes(file), `${id}: ${file}`);
      assertIsLinked(trace);
    }
  });

test('in the report, a table leads by plain links to its numbers, their tasks and the texts', async () => {
  const rig = await fresh();
  const [report, trace] = ['index.html', 'trace.html'].map(
    (name) => parseHTML(rig.read(`reports/study/${name}`)).document,
  );
  assert.is(trace.querySelector('script'), null);
  const follow = (link) => trace.getElementById(link.getAttribute('href').split('#')[1]).parentNode;
  const sections = [...report.querySelectorAll('a[href^="trace.html#"]')].map(follow);
  const row = sections
    .flatMap((section) => [...section.querySelectorAll('tr')])
    .find((each) => each.textContent.includes('F1/Other/lr/Fictus'));
  const path = follow(row.querySelector('a'));
  assert.match(
    path.textContent,
    /cross-validate.*Other Fictus lr[^]*select[^]*featurise[^]*segment[^]*clean/,
  );
  const texts = [...follow(path.querySelector('a')).querySelectorAll('tbody tr')].map(
    (each) => each.textContent,
  );
  assert.equal(
    texts,
    hashed(rig, filesIn(rig, 'other')).map(({ file, sha256 }) => file + sha256),
  );
});

test.run();
