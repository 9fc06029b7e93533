// A download of the size of Perseus's, whose markup is that of a few real editions and whose words are drawn from prose.
import { execa } from 'execa';
import { fs, path } from 'zx';
import { range, sum } from '../lib/numeric/elementary.js';
import { seededRandom } from '../lib/numeric/random.js';
import { sha256 } from '../pipeline/files/hash.js';
import { PACKAGE_FOLDER } from '../pipeline/files/installation.js';
import { check, medlatin, printTable } from './measure.js';

const GROUPS = 50;
const WORKS = 8;
const WORD_OUTSIDE_MARKUP = /<[^<>]*>|&\w+;|(\p{L}+)/gu;

export async function collectionCosts(scratch: string, editions: string, corpora: string): Promise<void> {
  const folder = path.join(scratch, 'collection');
  const files = writeCollection(folder, path.join(editions, 'perseus'), path.join(corpora, 'classical'));
  const [text] = fs.readdirSync(path.join(corpora, 'controls')).sort();
  const args = ['attribute', folder, path.join(corpora, 'controls', text), '--method', 'delta', '--dir'];
  const firstSign = await secondsToFirstLine([...args, path.join(scratch, 'collection-started')]);
  const cold = await medlatin(...args, path.join(scratch, 'collection-work'));
  const cached = await medlatin(...args, path.join(scratch, 'collection-work'));
  const started = performance.now();
  for (const file of files) sha256(fs.readFileSync(file));
  const megabytes = Math.round(sum(files.map((file) => fs.statSync(file).size)) / 1e6);
  printTable(`attribute with delta, on a CTS tree of ${files.length} files and ${megabytes} MB`, [
    ['', 'seconds', 'CPU seconds'],
    ['Reading and hashing the files', (performance.now() - started) / 1000, ''],
    ['Until progress is shown', firstSign, ''],
    ['Cold', cold.seconds, cold.cpuSeconds],
    ['Cached', cached.seconds, cached.cpuSeconds],
  ]);
  check(firstSign <= 2, 'progress is shown within 2 s');
}

async function secondsToFirstLine(args: string[]): Promise<number> {
  const started = performance.now();
  const child = execa(process.execPath, [path.join(PACKAGE_FOLDER, 'bin/medlatin.js'), ...args], {
    reject: false,
  });
  await new Promise((resolve) => child.stderr.once('data', resolve));
  const seconds = (performance.now() - started) / 1000;
  child.kill();
  await child;
  return seconds;
}

/** Each work has a Latin edition, and every other one a translation. */
function writeCollection(folder: string, editions: string, prose: string): string[] {
  const contentsOf = (place: string, pattern: RegExp): string[] =>
    fs
      .readdirSync(place, { recursive: true, encoding: 'utf8' })
      .filter((name) => pattern.test(name))
      .sort()
      .map((name) => fs.readFileSync(path.join(place, name), 'utf8'));
  const [latin, english] = [/-lat\d\.xml$/, /-eng\d\.xml$/].map((pattern) => contentsOf(editions, pattern));
  const vocabularies = contentsOf(prose, /\.txt$/).map((text) => text.match(/\p{L}+/gu)!);
  const random = seededRandom(1);
  const draw = (words: string[]): string => words[random(words.length)];
  return range(GROUPS * WORKS).flatMap((at) => {
    const group = `g${Math.floor(at / WORKS)}`;
    const work = `w${at % WORKS}`;
    const words = vocabularies[Math.floor(at / WORKS)];
    const [header, body] = latin[at % latin.length].split(/(?<=<\/teiHeader>)/);
    fs.outputFileSync(
      path.join(folder, 'data', group, '__cts__.xml'),
      `<textgroup><groupname>Auctor ${group}</groupname></textgroup>`,
    );
    const versions = {
      lat1: header + body.replace(WORD_OUTSIDE_MARKUP, (all, word?: string) => (word ? draw(words) : all)),
      ...(at % 2 === 0 && { eng1: `${english[(at / 2) % english.length]}<!-- ${at} -->` }),
    };
    return Object.entries(versions).map(([version, xml]) => {
      const file = path.join(folder, 'data', group, work, `${group}.${work}.bench-${version}.xml`);
      fs.outputFileSync(file, xml);
      return file;
    });
  });
}
