import { isDeepStrictEqual } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { authorshipOf } from '../../../../lib/attribution/corpus/authorship.js';
import { validate } from '../../../../lib/attribution/calibrating/validation.js';
import { cutWindows, knownWindows } from '../../../../lib/attribution/corpus/windows.js';
import { fitWithLibrary } from '../../../../lib/attribution/library/training.js';
import { IMPLEMENTATIONS } from '../../../../lib/methods/all.js';
import { METHOD_NAMES, METHODS } from '../../../../lib/methods/catalogue.js';
import { AUTHORS, levelled, pose, syntheticDocuments } from '../../../support/methods.js';
import { close, letter } from '../../../support/rig.js';

const works = syntheticDocuments({ authors: AUTHORS.slice(1), each: 5 }).map((work, at) =>
  // Some of several passages.
  at % 3 === 2 ? { ...work, content: letter(work.author, 500 + at, 120) } : work,
);
const { method, corpus, authorship, problems } = pose('ridge', works);
const fitting = { method: 'ridge', options: { normalise: 'levelled' }, isLatin: true, takesEvidence: true };
const library = {
  calibration: validate(method, problems, corpus, { ...fitting, authorship }, true),
  prepared: method.library.prepare(corpus.texts, knownWindows(corpus, true)),
};

/** By the shortcut, and by a plain refit. */
function fitsWithout(gone) {
  const own = cutWindows([1, 2].map((seed) => levelled(letter('Fictus', 700 + seed, 120))));
  const beside = { works, corpus, kept: [...works.keys()].filter((work) => !gone.includes(work)) };
  const ownFitting = { ...fitting, authorship: authorshipOf(['Fictus', 'Fictus'], [], 'ridge', true) };
  return [method, { ...method, library: undefined }].map((each) =>
    fitWithLibrary(each, own, ownFitting, beside, { way: 'borrowed', ...library }),
  );
}

test("ridge's prepared library gives the scores of a plain refit, whichever works are left out, and stays as it is", () => {
  const before = structuredClone(library);
  const texts = AUTHORS.map((author) => levelled(letter(author, 800)));
  for (const gone of [[], [2, 7], [0, 1, 2, 3, 4, 14]]) {
    const [quick, plain] = fitsWithout(gone).map(({ model }) => method.score(model, texts));
    assert.is(quick.columns, plain.columns);
    // The refit sums entry by entry in float32, which errs by some 1e-5.
    plain.values.forEach((score, at) => close(quick.values[at], score, 1e-4, `without ${gone}`));
  }
  assert.ok(isDeepStrictEqual(structuredClone(library), before));
});

test("ridge's prepared library gives the scales and strangers of a plain refit", () => {
  const [quick, plain] = fitsWithout([2, 7]).map(({ byLength }) => byLength);
  assert.ok(plain.length > 1);
  plain.forEach(({ means, deviations, nearest }, at) => {
    means.forEach((value, author) => close(quick[at].means[author], value, 1e-4, 'mean'));
    deviations.forEach((value, author) => close(quick[at].deviations[author], value, 1e-4, 'deviation'));
    nearest[0].forEach(({ name, score }, place) => {
      assert.is(quick[at].nearest[0][place].name, name);
      close(quick[at].nearest[0][place].score, score, 0.01, name);
    });
  });
});

test('the products that a library keeps leave its windows out as fresh ones do', () => {
  const { method, corpus, problems } = pose('ridge', syntheticDocuments({ authors: AUTHORS, each: 12 }));
  const [problem] = problems;
  const windows = knownWindows(corpus, true);
  assert.ok(windows.length > 256, 'more than one batch');
  const features = method.library.prepare(corpus.texts, windows);
  const [kept, fresh] = [{ ...problem, features }, problem].map((each) => method.leaveOut(each, windows));
  for (const part of [({ scores }) => scores, ({ absent }) => absent.scores])
    part(fresh).values.forEach((score, at) => close(part(kept).values[at], score, 1e-3, `score ${at}`));
});

test('the planner expects a shortcut of just the methods that have one', () => {
  for (const name of METHOD_NAMES)
    assert.is(Boolean(METHODS[name].hasShortcut), 'library' in IMPLEMENTATIONS[name], name);
});

test.run();
