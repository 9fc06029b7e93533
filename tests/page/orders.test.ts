// Whatever is done in whatever order, the question that is answered is the one that the tables show.
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { suiteNeeding } from '../support/needs.js';
import { browser, Visit, zip } from '../support/page.js';
import { letter } from '../support/rig.js';

const test = suiteNeeding('browser');
test.after(async () => (await browser()).close());

const SEEDS = [1, 2, 3];
const STEPS = 24;
/** The author that each file has by itself. */
const FOLDERS = {
  works: { 'Caesar_a.txt': 'Caesar', 'Cicero_b.txt': 'Cicero' },
  data: { 'Livius_c.txt': 'Livius', 'd.txt': '' },
  Seneca: { 'e.txt': 'Seneca', 'f.txt': 'Seneca' },
};
const KINDS = [
  'folder',
  'folder',
  'correct',
  'correct',
  'author',
  'tick',
  'remove',
  'paste',
  'undo',
  'ask',
  'ask',
  'cancel',
];

const wordsIn = (text) => text.match(/\p{L}+/gu).length;
const last = (file) => file.split('/').at(-1);

for (const seed of SEEDS)
  test(`the answer is about what the tables show, after the steps of seed ${seed}`, async () => {
    const visit = await Visit.open();
    const { page } = visit;
    const steps = fc.sample(fc.noBias(fc.tuple(fc.constantFrom(...KINDS), fc.nat(999))), {
      seed,
      numRuns: STEPS,
    });
    // What the user has done, kept apart from the page's own account of it. The last is the present.
    const states = [{ files: {}, pasted: '' }];
    const change = (edit) => edit(states[states.push(structuredClone(states.at(-1))) - 1]);
    let made = 0;
    const fresh = () => letter('Fictus', ++made, 8 + made).replace(/[*{}]/g, '');
    const acts = {
      async folder(number) {
        const [folder, authors] = Object.entries(FOLDERS)[number % 3];
        if (Object.keys(authors).some((name) => states.at(-1).files[name])) return;
        const texts = Object.keys(authors).map((name) => [name, fresh()]);
        await visit.drop('#corpus-zone', zip(`${folder}.zip`, Object.fromEntries(texts)));
        change(({ files }) =>
          texts.forEach(([name, text]) => (files[name] = { author: authors[name], words: wordsIn(text) })),
        );
      },
      async correct(_, name) {
        const text = fresh();
        await visit.drop('#step-1', { name, buffer: Buffer.from(text) });
        change(({ files }) => (files[name].words = wordsIn(text)));
      },
      async author(number, name, row) {
        await row.locator('input:not([type])').fill(`Auctor${number}`);
        await page.keyboard.press('Enter');
        change(({ files }) => (files[name].author = `Auctor${number}`));
      },
      async tick(_, name, row) {
        await row.locator('[type=checkbox]').dispatchEvent('click');
        change(({ files }) => (files[name].isLeftOut = !files[name].isLeftOut));
      },
      async remove(_, name, row) {
        await row.locator('.act button').dispatchEvent('click');
        change(({ files }) => delete files[name]);
      },
      async paste() {
        const text = fresh();
        // Typing that goes on is one step to undo, so this one begins anew.
        for (const pasted of states.at(-1).pasted ? ['', text] : [text]) {
          await page.fill('#pasted', pasted);
          change((state) => (state.pasted = pasted));
        }
      },
      async undo() {
        if (states.length === 1) return;
        await visit.button('Undo').dispatchEvent('click');
        states.pop();
      },
      ask: () => visit.button('Ask').dispatchEvent('click'),
      cancel: () =>
        page.evaluate(() => document.querySelector('[aria-labelledby=step-3] .working button')?.click()),
    };
    const check = async () => {
      await visit.settled('read');
      const shown = await visit.rows();
      const ticks = await page.$$eval('#corpus-table tbody [type=checkbox]', (boxes) =>
        boxes.map((box) => box.checked),
      );
      const facts = ({ author, words, isLeftOut = false }) => ({ author, words, isLeftOut });
      assert.equal(
        Object.fromEntries(
          shown.map((row, at) => [last(row.file), facts({ ...row, isLeftOut: !ticks[at] })]),
        ),
        Object.fromEntries(Object.entries(states.at(-1).files).map(([name, file]) => [name, facts(file)])),
      );
    };
    const checkAnswer = async () => {
      const { files, pasted } = states.at(-1);
      const { corpora, attributions } = JSON.parse((await visit.saved('Save the report'))['results.json']);
      assert.equal(
        corpora[0].documents.map(({ name, author, wordsKept }) => [last(name), author, wordsKept]).sort(),
        Object.entries(files)
          .flatMap(([name, { author, words, isLeftOut }]) =>
            author && !isLeftOut ? [[name, author, words]] : [],
          )
          .sort(),
      );
      assert.is(
        attributions[0].words + attributions[0].borrowed.reduce((all, { words }) => all + words, 0),
        wordsIn(pasted),
      );
    };

    for (const [kind, number] of [['folder', seed], ['paste', 0], ...steps, ['paste', 0]]) {
      const names = Object.keys(states.at(-1).files);
      const name = names[number % names.length];
      if (!name && ['correct', 'author', 'tick', 'remove'].includes(kind)) continue;
      await acts[kind](
        number,
        name,
        page.locator('#corpus-table tbody tr').filter({ has: page.locator('th', { hasText: name }) }),
      );
      await check();
      // An answer that comes by itself, and is not said to be out of date, must be the right one too.
      if (kind === 'ask' && number % 3 === 0) {
        await visit.settled();
        if (await page.locator('#answer:not(:has(.stale))').count()) await checkAnswer();
      }
    }
    await visit.ask();
    await checkAnswer();
    assert.equal(visit.faults, []);
  });

test.run();
