import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { leaveOutShard } from '../../lib/attribution/calibrating/validation.js';
import { knownWindows } from '../../lib/attribution/corpus/windows.js';
import { pack } from '../../lib/general/packing.js';
import { METHOD_NAMES, METHODS } from '../../lib/methods/catalogue.js';
import { decode, encode } from '../../pipeline/store/formats.js';
import { METHOD_DATA } from '../../schemas/source/methods/data.js';
import { SHAPES } from '../../schemas/source/methods/shapes.js';
import { AUTHORS, pose, syntheticDocuments, TREEBANKS } from '../support/methods.js';

const documents = syntheticDocuments({ authors: AUTHORS.slice(0, 3), each: 2, sentences: 10 });
const WORDS = ['et', 'in', 'ad', 'non', 'cum', 'de'];
const OPTIONS = [
  { charNgrams: 3 },
  { wordNgrams: 2, stopList: WORDS },
  { wordList: WORDS, culling: 10 },
  { space: 'tf-idf', profileDistance: 'cng' },
  { distance: 'eder', words: 20 },
];
/** A hexameter, so that one-class has a metre, and a line that gives it a warning. */
const VERSE = `${'Arma virumque cano, Troiae qui primus ab oris\n'.repeat(25)}Haec linea nullo modo potest scandi quia nimis longa est omnino\n`;

/** All that the stages store of a method, as [role, data]. */
function storedBy(name, options) {
  const verse = METHODS[name].readsPrinted ? [{ ...documents[0], content: VERSE }] : [];
  const { method, corpus, problems, authorship } = pose(name, [...verse, ...documents], options);
  const [problem] = problems;
  const tagger = method.trainTagger?.(TREEBANKS);
  const windows = knownWindows(corpus, true);
  const library = method.library?.prepare(corpus.texts, windows);
  const beside = {
    texts: corpus.texts.slice(0, 2),
    kept: [2, 3, 4, 5],
    authorOf: authorship.authorOf,
    windows,
  };
  return [
    ['features', problem.features],
    ['selection', problem.selection],
    ['model', method.train(problem)],
    [
      'left-out',
      leaveOutShard(method, problem, corpus, true, METHODS[name].split === 'closed' ? undefined : [0]),
    ],
    ['tagger', tagger],
    ['warnings', method.warnOf?.(corpus.texts, { ...problem.options, tagger })],
    ['library', library],
    ['model', method.library?.fit(library, beside).model],
  ]
    .filter(([, data]) => data)
    .map(([role, data]) => ({ method: name, role, data: pack(data, () => `${'0'.repeat(64)}.npy`) }));
}

const read = (text) => decode(METHOD_DATA, Buffer.from(text), 'file', '');

/** Each object and list in a value, with its path. The first item stands for a list's others. */
function* containers(value, path) {
  if (typeof value !== 'object') return;
  yield [value, path];
  for (const key of keysOf(value)) yield* containers(value[key], `${path}/${key}`);
}

const keysOf = (value) => Object.keys(value).slice(0, Array.isArray(value) ? 1 : undefined);

function assertRefused(artifact, holder, key, message) {
  const damaged = JSON.stringify(artifact, (_, value) => {
    return value === holder ? Object.assign(structuredClone(value), { [key]: null }) : value;
  });
  assert.throws(
    () => read(damaged),
    (error) => error.message.includes(message),
    `not refused with ${message}`,
  );
}

for (const name of METHOD_NAMES) {
  const { options = [], counting = [] } = METHODS[name];
  const usable = OPTIONS.filter((given) =>
    Object.keys(given).every((key) => [...options, ...counting].includes(key)),
  );

  test(`all that ${name} stores has a schema, which names any field that is damaged`, () => {
    const stored = [{}, ...usable].flatMap((given) => storedBy(name, given));
    assert.equal(
      [...new Set(stored.map(({ role }) => role))].sort(),
      [...Object.keys(SHAPES[name]), 'left-out'].sort(),
    );
    for (const body of stored) {
      const artifact = read(encode(METHOD_DATA, body));
      for (const [holder, path] of containers(artifact.data, '/data')) {
        for (const key of keysOf(holder)) assertRefused(artifact, holder, key, `${path}/${key} must`);
        if (!Array.isArray(holder))
          assertRefused(artifact, holder, 'stray', `${path} must NOT have additional`);
      }
    }
  });
}

test("one method's data is not written as another's, nor in a role that it lacks", () => {
  const [features] = storedBy('delta', {});
  for (const [change, message] of [
    [{ method: 'profile' }, /\/data must have required property 'terms'/],
    [{ role: 'model' }, /\/data must have required property 'features'/],
    [{ role: 'tagger' }, /\/role must be equal to one of/],
    [{ method: 'unknown' }, /\/method must be equal to one of/],
  ])
    assert.throws(() => encode(METHOD_DATA, { ...features, ...change }), message);
});

test("each method's left-out scores open as commit 4f3fa5f wrote them, the only data whose shape has changed", () => {
  const file = new URL('../fixtures/release-4f3fa5f/left-out.jsonl', import.meta.url);
  const artifacts = fs.readFileSync(file, 'utf8').trim().split('\n').map(read);
  assert.is(new Set(artifacts.map(({ method }) => method)).size, 11);
  for (const artifact of artifacts)
    assertRefused(artifact, artifact.data.probes[0], 'rung', '/data/probes/0/rung must');
});

test.run();
