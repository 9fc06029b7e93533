import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import * as assert from 'uvu/assert';
import { exportsOf } from '../../../pipeline/files/installation.js';
import { stepBundle } from '../../../pipeline/files/step-bundle.js';
import { Store } from '../../../pipeline/store/store.js';
import { sizeOf } from '../../../stages/report/shared/document.js';
import { AWKWARD_REPORTS, awkwardRun } from '../../support/awkward-names.js';
import { figureFaults } from '../../support/figure-faults.js';
import { BROWSER, ROOT, suiteNeeding } from '../../support/needs.js';
import { ODD, oddRun } from '../../support/odd-study.js';
import { once } from '../../support/rig.js';

const test = suiteNeeding('browser');
const browser = once(() =>
  chromium.launch({
    executablePath: BROWSER,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  }),
);
test.after(async () => (await browser()).close());

async function open(study, options = {}, run = oddRun) {
  const page = await (await browser()).newPage({ offline: true, ...options });
  const events = [];
  page.on('request', (request) => events.push(request.url()));
  for (const event of ['dialog', 'console', 'pageerror']) page.on(event, () => events.push(event));
  const url = pathToFileURL((await run()).path(`reports/${study}/index.html`)).href;
  await page.goto(url);
  return { page, events, url };
}

const unfold = (page) =>
  page.evaluate(() => document.querySelectorAll('details').forEach((details) => (details.open = true)));
const overflow = (page, selector) =>
  page.$$eval(selector, (all) =>
    Math.max(...all.map((element) => element.scrollWidth - element.clientWidth)),
  );

for (const study of ['study', 'methods']) {
  test(`${study}: without scripts it requests nothing, shows names as text, and its links lead somewhere`, async () => {
    const { page, events, url } = await open(study, { javaScriptEnabled: false });
    assert.equal(events, [url]);
    assert.is(await page.textContent('h1'), ODD.title);
    const text = await page.textContent('main');
    for (const name of [ODD.author, ODD.other]) assert.match(text, name);
    assert.not.match(text, /undefined|NaN|\[object/);
    assert.is(await page.locator('script, b, i').count(), 0);
    for (const link of await page.$$eval('a', (all) => all.map(({ href }) => href))) {
      const { hash } = new URL(link);
      const target = fs.readFileSync(fileURLToPath(link), 'utf8');
      assert.ok(!hash || target.includes(`id="${hash.slice(1)}"`), link);
    }
  });

  test(`${study}: axe finds no fault of accessibility`, async () => {
    const { page } = await open(study, { bypassCSP: true });
    await unfold(page);
    await page.evaluate(axe.source);
    const { violations, passes } = await page.evaluate('axe.run()');
    assert.equal(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
    assert.ok(passes.some(({ id }) => id === 'color-contrast'));
  });

  test(`${study}: on a phone the answer is on the first screen, and the page does not scroll sideways`, async () => {
    const { page } = await open(study, { viewport: { width: 360, height: 640 } });
    await unfold(page);
    const { y, height } = await page.locator('#answer').boundingBox();
    assert.ok(y + height < 640);
    assert.is(await overflow(page, 'html'), 0);
  });

  test(`${study}: in print no table is cut off`, async () => {
    const { page } = await open(study, { viewport: { width: 680, height: 960 } });
    await page.emulateMedia({ media: 'print' });
    assert.is(await overflow(page, 'html, .scroll'), 0);
    assert.not(await page.locator('nav').isVisible());
  });
}

for (const report of AWKWARD_REPORTS)
  test(`${report}: with awkward names, no label of a figure is cut or covers another`, async () => {
    const { page } = await open(report, {}, awkwardRun);
    await unfold(page);
    assert.ok((await page.locator('svg:has(text)').count()) > 1);
    assert.equal(await page.evaluate(figureFaults), []);
    await page.setViewportSize({ width: 360, height: 640 });
    assert.is(await overflow(page, 'html'), 0, 'the page scrolls sideways on a phone');
  });

/** A report's figures, as an export draws them before it turns them into PDF. */
function redrawn(rig, report, frame) {
  const store = new Store(rig.dir);
  const { key } = rig.json(`reports/${report}/run.json`).tasks.find(({ stage }) => stage === 'report');
  const { fingerprint } = store.records.get(key);
  const file = path.join(ROOT, 'dist', `${stepBundle(fingerprint)}.js`);
  const { run } = exportsOf(fs.readFileSync(file, 'utf8'), file);
  const read = (_, object) => JSON.parse(store.objects.bytes(object));
  const { figures } = run.compose(run.read(fingerprint.params, { inputs: fingerprint.inputs, read }));
  return figures.flatMap(({ panels }) => panels).flatMap((panel) => panel.draw(frame));
}

for (const width of [314, 477])
  test(`nor is any cut or covered on a page ${width} pixels wide, on which each figure fits`, async () => {
    const rig = await awkwardRun();
    const page = await (await browser()).newPage({ offline: true });
    const svgs = AWKWARD_REPORTS.flatMap((report) => redrawn(rig, report, { width, height: 600 }));
    await page.setContent(svgs.join(''));
    assert.equal([...new Set(await page.evaluate(figureFaults))], []);
    assert.equal(
      svgs.map(sizeOf).filter(([across, down]) => across !== width || down > 600),
      [],
    );
  });

test('the check of figures sees a label that is cut, and turned ones that cross', async () => {
  const page = await (await browser()).newPage();
  await page.setContent(
    '<svg viewBox="0 0 200 200"><title>T</title><text x="190" y="20">wide</text><text x="20" y="100">level one</text>' +
      '<text transform="translate(20,130) rotate(-60)">turned one</text><text transform="translate(100,180) rotate(-40)">beside</text>' +
      '<text transform="translate(130,180) rotate(-40)">another</text></svg>',
  );
  assert.equal(await page.evaluate(figureFaults), ['T: “wide” is cut', 'T: “turned one” covers “level one”']);
});

test('a shortened name keeps what tells it from the others', async () => {
  const { page } = await open('explore', {}, awkwardRun);
  const names = await page.$$eval('#section-tree ~ figure svg > g > text:not([text-anchor])', (all) =>
    all.map(({ textContent }) => textContent),
  );
  assert.is(names.length, 94);
  assert.is(new Set(names).size, names.length);
  assert.equal(
    names.filter((name) => /\(\d+\)$/.test(name)),
    [],
  );
});

test('a tree’s legend has each author of its page, with a mark of their own also without colour', async () => {
  for (const report of ['explore', 'samples']) {
    const { page } = await open(report, {}, awkwardRun);
    const figures = await page.$$eval(':is(#section-tree, #section-consensus) ~ figure svg', (all) =>
      all.map((svg) =>
        [...svg.querySelectorAll('path[transform]')].map((mark) => ({
          isInLegend: mark.parentElement.matches('.legend'),
          grey: [
            mark.getAttribute('d'),
            mark.getAttribute('fill') === 'none',
            mark.nextElementSibling.textContent.match(/^\d+$/),
          ].join(),
        })),
      ),
    );
    assert.ok(figures.length >= 2);
    for (const marks of figures) {
      const [legend, leaves] = [true, false].map((kind) =>
        marks.filter(({ isInLegend }) => isInLegend === kind).map(({ grey }) => grey),
      );
      assert.ok(legend.length > 1);
      assert.equal(legend.toSorted(), [...new Set(leaves)].sort());
    }
  }
});

test.run();
