import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { zetaOf } from '../../../lib/explore/zeta.js';
import { termTable } from '../../../lib/frequencies/frequencies.js';
import { termReader } from '../../../lib/frequencies/terms.js';
import {
  attributeText,
  benchmarkMethods,
  compareTexts,
  explore,
  trainAttributor,
} from '../../../lib/index.js';
import { listSpelling, readLists, speltLists } from '../../../lib/input/word-list.js';
import { IMPLEMENTATIONS } from '../../../lib/methods/all.js';
import { METHOD_NAMES } from '../../../lib/methods/catalogue.js';
import { letterRuns } from '../../../lib/text/words.js';
import { levelled, pose, syntheticDocuments } from '../../support/methods.js';
import { letter } from '../../support/rig.js';

const split = (...texts) => texts.map((text) => text.split(' '));
const wordsIn = (wordList) => readLists({ wordList }).lists.wordList;
const DOCUMENTS = syntheticDocuments();
const TEXT = levelled(letter('Fictus', 999, 20));
const COMMON = termTable([letterRuns(TEXT)], 30, {}).words;

test('a list is read however it was saved', () => {
  const lines = '# mine\r\nVel\r\n\r\n  quæ\t12 # a remark\r\n"et", in; constructor\r\n// old\r\nvel';
  const expected = ['constructor', 'et', 'in', 'quæ', 'vel'];
  for (const [encoding, addBOM] of [
    ['utf8'],
    ['utf8', true],
    ['utf16le', true],
    ['utf16be', true],
    ['utf16le'],
    ['win1252'],
  ])
    assert.equal(wordsIn(iconv.encode(lines, encoding, { addBOM })), expected, encoding);
  assert.equal(wordsIn(Buffer.from(lines.replaceAll('\n', ''))), expected);
  assert.equal(wordsIn(lines.split('\r\n')), expected);
  assert.is(readLists({ stopList: iconv.encode(lines, 'win1252') }).warnings[0].code, 'guessed-encoding');
  assert.throws(() => wordsIn(['# et', '12']), /wordList: the list holds no words/);
});

test('a list is spelt as the texts are', () => {
  const wordList = wordsIn(['Vel', 'jam', 'quæ', 'quę', 'nichil', 'id-est', 'verò']);
  const spelt = (normalise, language = 'latin') =>
    speltLists({ wordList }, listSpelling(normalise, [language])).wordList;
  assert.equal(spelt('edition'), ['iam', 'idest', 'nichil', 'quae', 'uel', 'uero']);
  assert.equal(spelt('levelled'), ['iam', 'idest', 'niil', 'que', 'uel', 'uero']);
  assert.ok(spelt('archive').includes('jam') && spelt('edition', 'other').includes('uerò'));
});

test('culling keeps a word that is in just the given share of the texts, and comes before the count of words', () => {
  const texts = split('a b c d d d d d', 'a b c', 'a b', 'a e');
  const kept = (culling, size = 10, textOf) => termTable(texts, size, { culling }, textOf).words.join('');
  assert.equal(
    [0, 25, 26, 50, 51, 75].map((culling) => kept(culling)),
    ['dabce', 'dabce', 'abc', 'abc', 'ab', 'ab'],
  );
  assert.is(kept(50, 2), 'ab');
  assert.is(kept(100, 10, [0, 0, 1, 1]), 'ab', 'rows that are parts of one text count once');
  assert.throws(() => kept(76), /leave 1 word to count.*lower the culling/);
});

test('a list picks columns, and a share stays one of all the words', () => {
  const texts = split('a a a constructor b x y z', 'a constructor constructor b');
  const { words, frequencies } = termTable(texts, 10, {
    wordList: ['a', 'b', 'constructor', 'q'],
    stopList: ['a'],
  });
  assert.equal(
    [words, [...frequencies.values]],
    [
      ['constructor', 'b'],
      [1 / 8, 1 / 8, 2 / 4, 1 / 4],
    ],
  );
});

test('n-grams run across words, and are made of what the lists leave', () => {
  const terms = (text, counting) => termReader(counting)(text.split(' '));
  assert.equal(terms('et in me', { charNgrams: 4 }), ['et_i', 't_in', '_in_', 'in_m', 'n_me']);
  assert.equal(terms('et in me est', { wordNgrams: 2, stopList: ['me'] }), ['et in', 'in est']);
  assert.equal(terms('𐌰𐌱 a', { charNgrams: 2 }), ['𐌰𐌱', '𐌱_', '_a']);
  assert.equal([terms('et', { wordNgrams: 3 }), terms('et', { charNgrams: 3 })], [[], []]);
  const { words, frequencies } = termTable(split('a b a b', 'b a c'), 2, { wordNgrams: 2 });
  assert.equal(
    [words, [...frequencies.values]],
    [
      ['a b', 'b a'],
      [2 / 3, 1 / 3, 0, 1 / 2],
    ],
  );
});

test('Zeta follows the lists and counts n-grams', () => {
  const authors = split('a b a b a b a b', 'c d c d c d c d');
  const found = (counting) => zetaOf(authors, counting).words.map(({ word }) => word);
  assert.equal(found({ stopList: ['a'] }), ['b', 'c', 'd']);
  assert.equal(found({ wordNgrams: 2 }), ['a b', 'c d']);
});

const scoresOf = (name, options, text = TEXT, documents = DOCUMENTS) => {
  const { method, problems } = pose(name, documents, options);
  return [...method.score(method.train(problems[0]), [text]).values];
};
const rewritten = (change) =>
  DOCUMENTS.map((each) => ({ ...each, content: change(letterRuns(levelled(each.content))) }));

for (const name of ['profile', 'impostors'])
  test(`${name} with a list or culling is ${name} on texts that lack the other words`, () => {
    const sets = DOCUMENTS.map(({ content }) => new Set(letterRuns(levelled(content))));
    for (const [options, isKept] of [
      [{ stopList: COMMON }, (word) => !COMMON.includes(word)],
      [{ wordList: COMMON }, (word) => COMMON.includes(word)],
      [{ culling: 75 }, (word) => sets.filter((set) => set.has(word)).length >= 12],
    ]) {
      const cut = (words) => words.filter(isKept).join(' ');
      const text = `${TEXT} inauditum`;
      assert.equal(scoresOf(name, options, text), scoresOf(name, {}, cut(letterRuns(text)), rewritten(cut)));
      if (name !== 'impostors') continue;
      const pairs = [1, 2, 5, 9].map((other) =>
        [DOCUMENTS[0], DOCUMENTS[other]].map(({ content }) => levelled(content).slice(0, 400)),
      );
      const compared = (documents, own, change) =>
        IMPLEMENTATIONS.impostors.compare(
          pose(name, documents, own).problems[0],
          pairs.map((two) => ({ first: change(two[0]), second: change(two[1]), without: [0] })),
        );
      assert.equal(
        compared(DOCUMENTS, options, String),
        compared(rewritten(cut), {}, (each) => cut(letterRuns(each))),
      );
    }
  });

test('on n-grams, a method scores as it would if each were a word', () => {
  // A letter must stand for the gap, or it would part the word.
  const asWords = (words) => {
    const joined = words.join('_');
    return Array.from({ length: joined.length - 2 }, (_, at) =>
      joined.slice(at, at + 3).replaceAll('_', 'ª'),
    ).join(' ');
  };
  for (const name of ['delta', 'profile']) {
    const options = { words: 100_000 };
    const own = scoresOf(name, { ...options, charNgrams: 3 });
    const plain = (({ method, authorship }) => {
      const texts = DOCUMENTS.map(({ content }) => asWords(letterRuns(levelled(content))));
      const problem = {
        features: method.featurise(texts, options),
        authorOf: authorship.authorOf,
        scored: authorship.parts[0],
        options,
      };
      return method.score(method.train(problem), [asWords(letterRuns(TEXT))]).values;
    })(pose(name, DOCUMENTS));
    own.forEach((score, at) => assert.ok(Math.abs(score - plain[at]) < 1e-5, name));
  }
});

const OPTIONS = { wordList: COMMON, stopList: COMMON, culling: 100, charNgrams: 3, wordNgrams: 2 };
const TAKERS = { delta: 5, 'frequent-words': 3, profile: 5, impostors: 5 };

test('each option changes the scores of a method, or is refused', () => {
  for (const method of METHOD_NAMES)
    Object.entries(OPTIONS).forEach(([key, value], place) => {
      if (place >= (TAKERS[method] ?? 0))
        return assert.throws(
          () => trainAttributor(DOCUMENTS, { method, [key]: value }),
          new RegExp(`${key}: .*${method} cannot use it`),
        );
      const scores = scoresOf(method, { [key]: value });
      assert.ok(scores.every(Number.isFinite));
      const others = [3, 7, 11].map((at) => levelled(DOCUMENTS[at].content).slice(0, 300));
      const all = (options) => others.map((text) => scoresOf(method, options, text));
      assert.not.equal(all({ [key]: value }), all({}), `${method} ${key}`);
    });
  assert.throws(
    () => benchmarkMethods(DOCUMENTS, { methods: ['delta', 'ridge'], culling: 50 }),
    /ridge cannot use it/,
  );
  assert.throws(() => compareTexts(DOCUMENTS, TEXT, TEXT, { stopList: ['et'] }), /ridge cannot use it/);
});

test('the API checks these options, and a saved model keeps them', () => {
  const train = (options) => trainAttributor(DOCUMENTS, { method: 'profile', ...options });
  assert.throws(() => train({ culling: 0.5 }), /culling: expected a whole number from 0 to 100/);
  assert.throws(() => train({ stopList: 'stop.txt' }), /stopList: expected a list of words or the bytes/);
  assert.throws(() => train({ charNgrams: 3, wordNgrams: 2 }), /only one kind/);
  const model = train({ charNgrams: 4, stopList: ['Nusquamvisum'] });
  const answer = attributeText(model, TEXT);
  assert.is(answer.candidates[0].author, 'Fictus');
  assert.ok(answer.warnings.some(({ code }) => code === 'nothing-stopped'));
  assert.equal(
    attributeText(JSON.parse(JSON.stringify(model)), `${TEXT} nusquamuisum`).candidates[0].score,
    answer.candidates[0].score,
  );
});

test('a whole list is counted unless a number of words is given', () => {
  const texts = DOCUMENTS.map(({ content, ...named }) => ({ ...named, text: levelled(content) }));
  const wordList = explore(texts, { words: 130 }).words;
  const count = (options) => explore(texts, { wordList, normalise: 'levelled', ...options }).words.length;
  assert.equal(
    [wordList.length, count({}), count({ words: 20 }), count({ charNgrams: 3 })],
    [130, 130, 20, 100],
  );
  assert.is(pose('delta', DOCUMENTS, { wordList }).problems[0].features.words.length, 130);
});

test.run();
