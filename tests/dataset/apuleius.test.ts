// Stover et al. 2016: the Expositio pairs with De Platone alone.
import * as assert from 'uvu/assert';
import { PairImpostors } from '../../lib/methods/impostors/pair-impostors.js';
import { corpusPath, readCorpus, reference, spacedWords } from '../support/earlier-methods.js';
import { suiteNeeding } from '../support/needs.js';
import { close, Rig } from '../support/rig.js';

const test = suiteNeeding('dataset');
const EXPOSITIO = 'apulx_xxxxx';
const authorOf = (name) => name.slice(0, 5).replace('cicex', 'cicer');
const wordsOf = (text) => spacedWords(text.toLowerCase().replaceAll('v', 'u'));

test('all 136 pairs, with the false one', () => {
  const books = readCorpus('apuleius/AuthorBooks');
  const background = [...readCorpus('apuleius/Impostors')].filter(([name]) => !books.has(name));
  const impostors = new PairImpostors(
    background.map(([, text]) => wordsOf(text)),
    [...books.values()].map(wordsOf),
  );
  const accepted = reference('apuleius').pairs.filter(([first, second, expected]) => {
    const pair = [first, second];
    const score = impostors.score(
      pair.map((name) => wordsOf(books.get(`${name}_001`))),
      (at) => !pair.map(authorOf).includes(authorOf(background[at][0])),
    );
    close(score, expected, 4 * Math.SQRT2 * 0.05, pair.join());
    return score > 0.5;
  });
  const named = (isWanted) => accepted.filter(isWanted).map(([first, second]) => `${first} ${second}`);
  assert.equal(
    named((pair) => pair.includes(EXPOSITIO)),
    ['apulx_platx apulx_xxxxx'],
  );
  assert.equal(
    named(([first, second]) => authorOf(first) !== authorOf(second)),
    ['apulx_platx cicer_timax'],
  );
});

test('compare accepts De Platone, and not De Mundo', async () => {
  const rig = new Rig();
  const book = (name) => corpusPath('apuleius/AuthorBooks', `${name}_001.txt`);
  const compare = async (name) =>
    JSON.parse(
      (
        await rig.ok(
          'compare',
          corpusPath('apuleius/Impostors'),
          book(EXPOSITIO),
          book(name),
          '--method',
          'impostors',
          '--without',
          'apulx',
          '--json',
        )
      ).stdout,
    );
  const platone = await compare('apulx_platx');
  const mundo = await compare('apulx_mundx');
  assert.ok(platone.score > 0.5 && mundo.score < 0.5, `${platone.score}, ${mundo.score}`);
  assert.equal([platone.answer, mundo.answer === 'yes'], ['yes', false]);
});

test.run();
