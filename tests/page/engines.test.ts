// The page answers from disk in the engines of Safari and Firefox too.
import { pathToFileURL } from 'node:url';
import * as assert from 'uvu/assert';
import { ROOT, suiteNeeding } from '../support/needs.js';
import { PAGE } from '../support/page-worker.js';
import { once, Rig, until } from '../support/rig.js';
import { openFirefox, openWebKit } from '../support/webdriver.js';

const fromTheCommand = once(async () => {
  const rig = new Rig();
  const texts = `${ROOT}/studies/demo-texts`;
  await rig.ok('attribute', `${texts}/corpus`, `${texts}/disputed/EpistolaDubia.txt`, '--author', 'Fictus');
  return rig.json('reports/attribute/results.json').attributions[0].candidates;
});

for (const [engine, open] of Object.entries({ webkit: openWebKit, firefox: openFirefox })) {
  const test = suiteNeeding(engine);
  test(`${engine} answers the demo with the command’s numbers, and takes a dropped file`, async () => {
    const { evaluate, close } = await open(pathToFileURL(PAGE).href);
    const afterwards = async (script) => {
      await evaluate(script);
      await until('the page is at rest', () =>
        evaluate(() => Boolean(document.querySelector('main[data-idle]'))),
      );
      assert.is(
        await evaluate(() =>
          Array.from(document.querySelectorAll('.error'), (error) => error.textContent).join(),
        ),
        '',
      );
    };
    try {
      await afterwards(() => document.querySelector('header button').click());
      await afterwards(() => document.getElementById('ask').click());
      await until('the report is shown', () => evaluate(() => document.activeElement.id === 'the-answer'));
      await evaluate(() => {
        URL.createObjectURL = (blob) => void blob.text().then((text) => (window.saved = text));
        HTMLAnchorElement.prototype.click = () => undefined;
        const link = document.querySelector('iframe').contentDocument.querySelector('[href="results.json"]');
        link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
      });
      const results = JSON.parse(
        await until('its link saves the results', () => evaluate(() => window.saved)),
      );
      assert.equal(results.attributions[0].candidates, await fromTheCommand());

      await afterwards(() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(['Gallia est omnis divisa.'], 'altera.txt'));
        document
          .getElementById('pasted')
          .dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
      });
      assert.is(
        await evaluate(() => document.querySelector('#texts-table tbody tr:last-child .n').textContent),
        '4',
      );
    } finally {
      await close();
    }
  });
  test.run();
}
