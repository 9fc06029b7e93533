// The page in Chromium against the command with one worker, each from nothing.
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import { fs, path, which } from 'zx';
import { medlatin, printTable } from './measure.js';

const RUNS = 3;

export async function pageCosts(scratch: string, source: string, archive: string): Promise<void> {
  const work = path.join(scratch, 'page');
  await medlatin('fetch', 'paper', '--source', source, '--dir', work);
  const file = (name: string): string => path.join(work, 'data/MedLatin', name);
  const corpus = file('Corpora/MedLatinEpi');
  const text = file('Epistle/EpistolaXIII_1.txt');
  const html = path.join(work, 'medlatin.html');
  await medlatin('page', html);
  const browser = await chromium.launch({
    executablePath: process.env.MEDLATIN_BROWSER ?? which.sync('chromium'),
    args: ['--disable-gpu', '--disable-background-networking'],
  });
  const rows = [];
  for (const hasLibrary of [false, true]) {
    const runs: number[][] = [];
    for (let run = 0; run < (hasLibrary ? 1 : RUNS); run++) {
      const library = hasLibrary ? ['--library', 'latin-library', '--library-source', archive] : [];
      const command = await medlatin(
        'attribute',
        corpus,
        text,
        ...library,
        '--jobs',
        '1',
        '--dir',
        fs.mkdtempSync(`${work}/cold-`),
      );
      const page = await browser.newPage({ offline: true });
      await page.goto(pathToFileURL(html).href);
      const reading = await secondsOf(page, async () => {
        await page.setInputFiles('#corpus-zone input[webkitdirectory]', corpus);
        await page.setInputFiles('#texts-zone input', text);
        if (hasLibrary) await page.setInputFiles('#library-zone input', archive);
      });
      const first = await secondsOf(page, () => page.click('#ask'));
      await page.selectOption('#candidate', 'Dante');
      runs.push([command.seconds, reading, first, await secondsOf(page, () => page.click('#ask'))]);
      await page.close();
    }
    const medians = runs[0].map(
      (_, at) => runs.map((run) => run[at]).sort((a, b) => a - b)[runs.length >> 1],
    );
    rows.push([hasLibrary ? 'With the library' : `Alone (median of ${RUNS})`, ...medians]);
  }
  printTable(
    `attribute against MedLatinEpi, in seconds; Chromium ${browser.version()}, a page of ${fs.statSync(html).size} bytes`,
    [['', 'command', 'page: the table', 'first question', 'second'], ...rows],
  );
  await browser.close();
}

async function secondsOf(page: Page, act: () => Promise<void>): Promise<number> {
  const started = performance.now();
  await act();
  await page.waitForSelector('main[data-idle]', { timeout: 0 });
  const errors = (await page.locator('[role=alert]').allTextContents()).join('');
  if (errors) throw new Error(errors);
  return (performance.now() - started) / 1000;
}
