// What every method must do. The same bytes for any number of workers is in cli/methods.test.ts.
import { isDeepStrictEqual } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { leaveOutShard } from '../../../lib/attribution/calibrating/validation.js';
import { attributeText, benchmarkMethods, InputError, trainAttributor } from '../../../lib/index.js';
import { METHOD_NAMES, METHODS } from '../../../lib/methods/catalogue.js';
import { mean, range } from '../../../lib/numeric/elementary.js';
import { rowOf } from '../../../lib/numeric/matrix.js';
import { seededRandom, shuffle } from '../../../lib/numeric/random.js';
import { AUTHORS, pose, syntheticDocuments, TREEBANKS } from '../../support/methods.js';
import { close, letter } from '../../support/rig.js';

const documents = syntheticDocuments({ authors: AUTHORS.slice(0, 3), each: 5, sentences: 24 });
const TEXT = letter('Simulata', 901, 30);

const medieval = (text) =>
  text
    .replaceAll('ae', 'e')
    .replace(/ti(?=[aeiou])/g, 'ci')
    .replaceAll('mihi', 'michi')
    .replaceAll('nihil', 'nichil');
const ornate = (text) =>
  text
    .replaceAll('f', 'ph')
    .replaceAll('ca', 'ka')
    .replace(/(?<=[aeiou])l(?=[aeiou])/g, 'll')
    .replaceAll('in', 'yn')
    .replaceAll(' om', ' hom');

for (const method of METHOD_NAMES) {
  const options = { method, treebanks: TREEBANKS };

  test(`${method} finds the author, also from a saved model, however corpus and text are spelt`, () => {
    const attribution = attributeText(JSON.parse(JSON.stringify(trainAttributor(documents, options))), TEXT);
    assert.is(attribution.candidates[0].author, 'Simulata');
    const respelt = documents.map((each, index) => ({
      ...each,
      content: (index < 5 ? medieval : ornate)(each.content),
    }));
    assert.is.not(medieval(TEXT), TEXT);
    assert.equal(
      attributeText(trainAttributor(respelt, options), medieval(TEXT)).candidates,
      attribution.candidates,
    );
  });

  test(`${method}: a left-out document's label does not touch its own scores`, () => {
    const scoresWith = (author) => {
      const {
        method: implementation,
        problems,
        corpus,
      } = pose(method, documents.with(7, { ...documents[7], author }));
      return problems.flatMap((problem) => {
        const { windows, scores } = leaveOutShard(
          implementation,
          problem,
          corpus,
          true,
          METHODS[method].split === 'closed' ? undefined : [7],
        );
        return [...scores.values].filter((_, at) => windows[Math.floor(at / scores.columns)].document === 7);
      });
    };
    const [asItIs, relabelled] = ['Imaginarius', 'Fictus'].map(scoresWith);
    assert.ok(asItIs.length > 3);
    asItIs.forEach((score, at) => close(relabelled[at], score, 1e-9));
  });

  test(`${method}: strangers are scored without their author, or it says that it cannot afford that`, () => {
    const {
      method: implementation,
      problems: [problem],
      corpus,
    } = pose(method, documents.slice(2, 13));
    const shard = METHODS[method].split === 'closed' ? undefined : [0];
    const { scores, absent } = leaveOutShard(implementation, problem, corpus, false, shard);
    assert.is(absent === undefined, METHODS[method].assumesCandidates === true);
    // In these two, an author's score does not depend on the other authors.
    if (absent && !['habits', 'intersection'].includes(method))
      assert.not.equal([...rowOf(absent.scores, 0)].slice(1), [...rowOf(scores, 0)].slice(1));
  });

  test(`${method} leaves its features and its model as they are, since tasks share them`, () => {
    const {
      method: implementation,
      problems: [problem],
      corpus,
    } = pose(method, documents.slice(2, 13));
    const before = structuredClone(problem);
    leaveOutShard(
      implementation,
      problem,
      corpus,
      false,
      METHODS[method].split === 'closed' ? undefined : [0],
    );
    const model = implementation.train(problem);
    const trained = structuredClone(model);
    implementation.score(model, corpus.texts.slice(0, 2));
    implementation.weighWords?.(model, corpus.texts[0], 0);
    assert.ok(isDeepStrictEqual(structuredClone([problem, model]), [before, trained]));
  });

  test(`${method} is at chance on shuffled authors`, () => {
    const runs = range(3).map((seed) => {
      const order = shuffle(range(documents.length), seededRandom(seed));
      const shuffled = documents.map((each, index) => ({ ...each, author: documents[order[index]].author }));
      return benchmarkMethods(shuffled, { ...options, methods: [method] })[0];
    });
    close(mean(runs.map(({ auc }) => auc)), 0.5, 0.2, 'AUC');
    assert.ok(mean(runs.map(({ cllr }) => cllr)) > 0.9);
  });

  test(`${method} says what a corpus that is too small lacks`, () => {
    const refuses = (run, message) =>
      assert.throws(run, (error) => error instanceof InputError && message.test(error.message));
    const benchmarked = (some) => () => benchmarkMethods(some, { methods: [method], treebanks: TREEBANKS });
    refuses(benchmarked(documents.slice(0, 5)), /no other author than Fictus/);
    const few = documents.slice(3, 7);
    refuses(benchmarked(few), /too small .* needs 9 documents/);
    const { best, candidates, warnings } = attributeText(trainAttributor(few, options), TEXT);
    assert.equal([best, candidates.map(({ log10Lr }) => log10Lr)], [null, [null, null]]);
    assert.ok(candidates.every(({ score }) => Number.isFinite(score)));
    assert.match(warnings.at(-1).message, /add \d documents by others/);
  });
}

test.run();
