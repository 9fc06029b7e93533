import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import * as assert from 'uvu/assert';
import { segment } from '../../lib/index.js';
import { valuesOf } from '../../lib/learners/learner.js';
import { mean, sum } from '../../lib/numeric/elementary.js';
import { segmentsOf } from '../../lib/text/segments.js';
import { tokeniserFor } from '../../lib/text/tokeniser.js';
import { FUNCTION_WORDS, VERBAL_ENDINGS } from '../../lib/text/word-lists.js';
import { runCycle } from '../../lib/verifier/cycle.js';
import { assignFolds } from '../../lib/verifier/folds.js';
import { sha256 } from '../../pipeline/files/hash.js';
import { corpusOf, experimentOn } from '../support/experiment.js';
import { SHARED, suiteNeeding, ZIP } from '../support/needs.js';
import { close, once } from '../support/rig.js';

const test = suiteNeeding('dataset');
const AS_RUN = { protocol: 'as-run', normalise: 'archive', abbreviations: [] };

const reference = (name) => fs.readFileSync(path.join(SHARED, 'reference', name), 'utf8');
const referenceLines = (name) => reference(name).trim().split('\n').map(JSON.parse);
const archive = once(() => unzipSync(fs.readFileSync(ZIP)));

test('the word lists', () => {
  assert.equal(
    { function_words: FUNCTION_WORDS, verbal_endings: VERBAL_ENDINGS },
    JSON.parse(reference('word-lists.json')),
  );
});

test('every word, sentence and segment', () => {
  const { words, sentences } = tokeniserFor(AS_RUN);
  const expected = referenceLines('texts.jsonl');
  assert.is(expected.length, 417);
  for (const text of expected) {
    const segmented = segment(archive()[`MedLatin/${text.file}`], AS_RUN);
    const all = segmented.sentences.flatMap(words);
    const segmentWords = segmentsOf(segmented).map((own) => sentences(own).flatMap(words).length);
    assert.equal(
      {
        file: text.file,
        words: all.length,
        words_sha256: sha256(all.join(' ')),
        sentence_words: segmented.sentenceWords,
        segment_words: segmentWords,
      },
      text,
    );
  }
});

for (const [name, rows, features] of [
  ['MedLatinEpi', 1310, 16101],
  ['MedLatinLit', 12772, 86924],
]) {
  const corpus = once(() => {
    const files = Object.keys(archive()).filter(
      (file) => file.startsWith(`MedLatin/Corpora/${name}/`) && file.endsWith('.txt'),
    );
    return corpusOf(Object.fromEntries(files.sort().map((file) => [file, archive()[file]])), AS_RUN);
  });

  test(`${name}: the features before selection`, () => {
    const { blocks, example } = JSON.parse(reference('features.json'))[name];
    const { documents } = corpus();
    assert.is(sum(documents.map((document) => document.rows)), rows);
    // Keeping every column makes the product's own weighting give the matrix before selection.
    const whole = Uint32Array.from(
      { length: sum(corpus().blocks.map(({ width }) => width)) },
      (_, column) => column,
    );
    const selection = {
      whole,
      toggled: new Uint32Array(),
      toggledStart: new Uint32Array(documents.length + 1),
    };
    const { rowStart, entries } = experimentOn(corpus(), 'Dante', 'lr', selection).matrixFor(
      undefined,
    ).training;
    const values = valuesOf(entries);
    let offset = 0;
    for (const block of corpus().blocks) {
      const eachValue = (from, to, visit) => {
        for (let at = 2 * rowStart[from]; at < 2 * rowStart[to]; at += 2) {
          if (entries[at] >= offset && entries[at] < offset + block.width)
            visit(entries[at] - offset, values[at + 1]);
        }
      };
      let total = 0;
      eachValue(0, rows, (_, value) => (total += value));
      assert.equal(
        [block.width, block.columns.length],
        [blocks[block.name].columns, blocks[block.name].nonzeros],
      );
      close(total / blocks[block.name].sum, 1, 1e-4, block.name);
      if (example) {
        const row = sum(
          documents
            .slice(
              0,
              documents.findIndex((document) => document.name === example.document),
            )
            .map((document) => document.rows),
        );
        const expected = example.values[block.name];
        let seen = 0;
        eachValue(row, row + 1, (column, value) =>
          close(
            value,
            expected[block.isNgram ? block.terms[column] : column],
            1e-6,
            `${block.name} ${++seen}`,
          ),
        );
        assert.is(seen, Object.values(expected).filter(Boolean).length);
      }
      offset += block.width;
    }
  });

  test(`${name}: the reference cycles`, () => {
    const cycles = referenceLines('cycles.jsonl').filter((cycle) => cycle.corpus === name);
    assert.ok(cycles.length >= 9);
    const selections = {};
    for (const expected of cycles) {
      const { author, learner, grid } = expected;
      const what = `${author} ${learner} without ${expected.held_out}`;
      const heldOut = corpus().documents.findIndex((document) => document.name === expected.held_out);
      const experiment = experimentOn(corpus(), author, learner, selections[author]);
      selections[author] = experiment.selection;
      if (expected.tuned) experiment.rules.grid = grid;
      assert.is(experiment.matrixFor(heldOut).training.width, features);
      if (expected.fold_of_document)
        assert.equal(
          assignFolds(corpus(), experiment.rules, heldOut).ofDocument,
          expected.fold_of_document,
          what,
        );
      const cycle = runCycle(experiment, heldOut);
      assert.equal([cycle.grid, cycle.unconverged], [grid, []], what);
      expected.held_out_score.forEach((score, step) => close(cycle.scores[step], score, 0.01, what));
      expected.mean_cv_f1?.forEach((f1, step) => close(mean(cycle.foldF1[step]), f1, 0.005, what));
    }
  });
}

test.run();
