// The tagger against the treebanks, the scanner against Pedecerto, and the one-class SVM against LIBSVM.
import fs from 'node:fs';
import * as assert from 'uvu/assert';
import { scanLine } from '../../lib/index.js';
import { countNgrams, functionalProbabilities } from '../../lib/methods/one-class/functional-ngrams.js';
import { fitOneClass } from '../../lib/methods/one-class/svm.js';
import { readConllu } from '../../lib/methods/pos-svm/conllu.js';
import { method as posSvm } from '../../lib/methods/pos-svm/index.js';
import { taggerFor } from '../../lib/methods/pos-svm/tagger.js';
import { mean } from '../../lib/numeric/elementary.js';
import { matrixOf } from '../../lib/numeric/matrix.js';
import { isVerse, linesOf } from '../../lib/prosody/scansion.js';
import { letterRuns } from '../../lib/text/words.js';
import { corpusPath, readCorpus, reference } from '../support/earlier-methods.js';
import { suiteNeeding } from '../support/needs.js';
import { close } from '../support/rig.js';

const test = suiteNeeding('dataset');
const treebank = (name, part) => ({
  name,
  content: fs.readFileSync(
    corpusPath('treebanks', name, `la_${name.toLowerCase()}-ud-${part}.conllu`),
    'utf8',
  ),
});

test('the tagger, trained without UDante and the test files', () => {
  const tag = taggerFor(
    posSvm.trainTagger([
      treebank('ITTB', 'dev'),
      treebank('LLCT', 'dev'),
      treebank('Perseus', 'train'),
      treebank('PROIEL', 'dev'),
    ]),
  );
  for (const [name, least] of [
    ['ITTB', 0.96],
    ['UDante', 0.85],
  ]) {
    const accuracy = mean(
      readConllu(treebank(name, 'test').content).flatMap(({ forms, tags }) =>
        tag(forms).map((found, at) => +(found === tags[at])),
      ),
    );
    assert.ok(accuracy >= least, `${name}: ${accuracy}`);
  }
});

test('the scanner agrees on the free feet of 94 % of lines', () => {
  for (const poem of ['VERG-geor', 'OV-fast']) {
    const lines = [
      ...fs
        .readFileSync(corpusPath('metre', `${poem}.xml`), 'utf8')
        .matchAll(/<line [^>]*metre="(\w)" pattern="(\w*)"[^>]*>([^]*?)<\/line>/g),
    ];
    const agrees = lines.map(([, metre, pattern, words]) => {
      const found = scanLine(words.replace(/<[^>]*>/g, ' '));
      return +(found?.metre[0] === metre.toLowerCase() && pattern.startsWith(found.feet.slice(0, 4)));
    });
    assert.ok(lines.length > 2000 && mean(agrees) >= 0.94, `${poem}: ${mean(agrees)}`);
  }
});

test('real prose is no verse, wrapped at the length of a hexameter', () => {
  for (const [name, text] of readCorpus('apuleius/AuthorBooks'))
    assert.not(isVerse(linesOf(text.replace(/(.{1,46}) /g, '$1\n'))), name);
});

test("Forstall's bigrams and SVM", () => {
  const { bigrams, oneClassSvm } = reference('forstall');
  const words = letterRuns(bigrams.lines.join('\n'));
  for (const { bigram, count, probability } of bigrams.expected) {
    assert.is(countNgrams(words, 2).get(bigram), count);
    close(functionalProbabilities(words, [bigram])[0], probability, 1e-6, bigram);
  }
  const rows = reference('input').frequencies.map((row) => row.slice(0, 5));
  const svm = fitOneClass(matrixOf(rows.slice(2)), oneClassSvm.nu, oneClassSvm.gamma);
  // LIBSVM stops at a gap of 0.001.
  close(svm.rho, oneClassSvm.rho, 1e-3);
  svm.decide(matrixOf(rows)).forEach((decision, at) => close(decision, oneClassSvm.decisions[at], 1e-3));
});

test.run();
