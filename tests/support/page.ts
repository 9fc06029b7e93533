// Drives the page in Chromium, from file:// and offline, as its user would.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { unzipSync, zipSync } from 'fflate';
import { chromium } from 'playwright-core';
import * as assert from 'uvu/assert';
import { BROWSER } from './needs.js';
import { once, Rig } from './rig.js';

export const browser = once(() =>
  chromium.launch({
    executablePath: BROWSER,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  }),
);

const plainPage = once(async () => {
  const rig = new Rig();
  await rig.ok('page');
  return rig.path('medlatin.html');
});

export const file = (name, content) => ({ name, buffer: Buffer.from(content) });

export const zip = (name, files) =>
  file(
    name,
    zipSync(Object.fromEntries(Object.entries(files).map(([each, text]) => [each, Buffer.from(text)]))),
  );

export class Visit {
  /** Requests other than for the page and its own blobs, and what the browser complained of. */
  faults = [];

  static async open(file, options = {}) {
    const visit = new Visit();
    const url = pathToFileURL(file ?? (await plainPage())).href;
    const page = (visit.page = await (await browser()).newPage({ offline: true, ...options }));
    page.setDefaultTimeout(180_000);
    page.on(
      'request',
      (request) =>
        [url, 'blob:'].some((own) => request.url().startsWith(own)) || visit.faults.push(request.url()),
    );
    page.on('console', (message) => visit.faults.push(message.text()));
    page.on('pageerror', (error) => visit.faults.push(error.stack));
    await page.goto(url);
    return visit;
  }

  button = (name) => this.page.getByRole('button', { name, exact: true });

  /** `read` is once the tables show the desk, though a run may go on. */
  async settled(state = 'idle') {
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await this.page.waitForSelector(`main[data-${state}]`);
  }

  /** Lets go of files, each a `{name, buffer}`, over an element of the page or of a frame. */
  async drop(target, ...files) {
    await (typeof target === 'string' ? this.page.locator(target) : target).evaluate(
      (element, some) => {
        const dataTransfer = new DataTransfer();
        for (const [name, bytes] of some)
          dataTransfer.items.add(
            new File([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))], name),
          );
        element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      files.map(({ name, buffer }) => [name, Buffer.from(buffer).toString('base64')]),
    );
    await this.settled('read');
  }

  /** `files` are paths, or `{name, buffer}`. A folder goes to the zone's own button. */
  async give(zone, ...files) {
    const isFolder = typeof files[0] === 'string' && fs.statSync(files[0]).isDirectory();
    const input = `#${zone}-zone input${isFolder ? '[webkitdirectory]' : ':not([webkitdirectory])'}`;
    await this.page.setInputFiles(
      input,
      files.map((file) => (file.buffer ? { mimeType: '', ...file } : file)),
    );
    await this.settled();
  }

  async press(name) {
    await this.button(name).click();
    await this.settled();
  }

  async setAuthor(file, author) {
    const input = this.page.getByLabel(`Author of ${file}`, { exact: true });
    await input.fill(author);
    await input.blur();
    await this.settled();
  }

  errors = async () => (await this.page.locator('[role=alert]').allTextContents()).join('');

  /** Each as its file, author, words and warnings. */
  rows = (table = 'corpus') =>
    this.page.$$eval(`#${table}-table tbody tr`, (rows) =>
      rows.map((row) => ({
        file: row.querySelector('th').textContent,
        author: row.querySelector('input:not([type])')?.value,
        words: Number(row.querySelector('.n').textContent.replaceAll(',', '')),
        notes: row.querySelector('.notes').textContent,
      })),
    );

  /** Returns how many steps were computed. */
  async ask() {
    await this.press('Ask');
    assert.is(await this.errors(), '');
    // The page scrolls to the report once it has loaded, and a click before that would miss.
    await this.page.waitForSelector('#the-answer:focus');
    return Number(
      /([\d,]+) steps? computed/.exec(await this.page.textContent('#effort'))[1].replaceAll(',', ''),
    );
  }

  /** Under load a click or its download is lost now and then. If the page is at rest and shows no error, a user clicks again. */
  async downloaded(click) {
    const download = this.page.waitForEvent('download');
    await click();
    await this.settled('read');
    assert.is(await this.errors(), '');
    if (!(await Promise.race([download, sleep(20_000, undefined, { ref: false })]))) await click();
    return fs.readFileSync(await (await download).path());
  }

  /** The files of the zip that a button saves, by their paths in its folder. */
  savedZip = (button) => this.downloaded(() => this.button(button).click());

  async saved(button) {
    const folder = button.endsWith('study') ? 'study/' : /^\w+\//;
    return Object.fromEntries(
      Object.entries(unzipSync(await this.savedZip(button)))
        .filter(([name]) => name.search(folder) === 0)
        .map(([name, bytes]) => [name.replace(folder, ''), Buffer.from(bytes)]),
    );
  }
}

/** These hold the time, the command or the paths of the run, or the hashes of those that do. */
const OF_THE_RUN = ['index.html', 'ro-crate-metadata.json', 'run.json', 'study.json', 'trace.html'];

/** Every file of a saved report is the command's to the byte, and its page as far as the facts of the run. */
export function assertSameReport(saved, rig, name) {
  const folder = `reports/${name}`;
  assert.equal(Object.keys(saved).sort(), rig.list(folder));
  const differing = rig
    .list(folder)
    .filter(
      (file) => !OF_THE_RUN.includes(file) && !fs.readFileSync(rig.path(folder, file)).equals(saved[file]),
    );
  assert.equal(
    differing.map(
      (file) => `${file}: ${firstDifference(saved[file].toString(), rig.read(`${folder}/${file}`))}`,
    ),
    [],
  );
  const [mine, theirs] = [saved['index.html'].toString(), rig.read(`${folder}/index.html`)].map((html) =>
    html
      .split('To make this report again')[0]
      .replace(/<h3>What moved.*?(?=<\/section>)/s, '')
      .replace(/\s+/g, ' ')
      .replaceAll('> <', '><'),
  );
  assert.ok(mine.includes('<h2 id="answer">'));
  assert.is(firstDifference(mine, theirs), '');
}

/** The table and the texts behind it are those of `medlatin inspect`. */
export async function assertReadAsCommand(rig, folder) {
  const visit = await Visit.open();
  const [, { stdout }] = await Promise.all([
    visit.give('corpus', rig.path(folder)),
    rig.finish('inspect', folder, '--json'),
  ]);
  const { documents } = JSON.parse(stdout);
  const rows = await visit.rows();
  assert.is(await visit.page.locator('#corpus-table tbody tr:not(.unused)').count(), documents.length);
  for (const { file, author, wordsKept, text, warnings } of documents) {
    const row = rows.find((each) => `${folder}/${each.file}` === file);
    assert.equal([row.author, row.words], [author, wordsKept], file);
    // Each words its advice in its own way.
    for (const { message } of warnings)
      assert.match(row.notes.toLowerCase(), message.split(/[.;] /)[0].toLowerCase());
    await visit.page
      .locator('#corpus-table th button')
      .getByText(row.file, { exact: true })
      .dispatchEvent('click');
    assert.is(await visit.page.textContent('dialog .text p'), text.slice(0, 200_000), file);
    await visit.page.keyboard.press('Escape');
    await visit.page.waitForSelector('dialog', { state: 'detached' });
  }
  assert.equal(visit.faults, []);
}

function firstDifference(mine, theirs) {
  if (mine === theirs) return '';
  let at = 0;
  while (mine[at] === theirs[at]) at++;
  return [mine, theirs].map((text) => text.slice(Math.max(0, at - 60), at + 60)).join(' | ');
}
