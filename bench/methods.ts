import { fs, path } from 'zx';
import { check, type Measurement, medlatin, printTable } from './measure.js';

const FURTHER_TEXTS = 5;

const row = (name: string, { seconds, cpuSeconds, peakMebibytes }: Measurement): (string | number)[] => [
  name,
  seconds,
  cpuSeconds,
  Math.round(peakMebibytes),
];

/** The costs of the default method, each from a cold store. */
export async function attributionCosts(scratch: string, source: string, corpora: string): Promise<void> {
  const inFolder = (name: string): string[] => ['--dir', path.join(scratch, name)];
  await medlatin('fetch', 'paper', '--source', source, ...inFolder('dataset'));
  const file = (name: string): string => path.join(scratch, 'dataset/data/MedLatin', name);
  const attribute = (text: string): Promise<Measurement> =>
    medlatin('attribute', file('Corpora/MedLatinLit'), text, ...inFolder('attribute'));
  const cold = await attribute(file('Epistle/EpistolaXIII_2.txt'));
  const further: Measurement[] = [];
  for (const name of fs.readdirSync(path.join(corpora, 'controls')).sort().slice(0, FURTHER_TEXTS))
    further.push(await attribute(path.join(corpora, 'controls', name)));
  const typical = further.sort((a, b) => a.seconds - b.seconds)[FURTHER_TEXTS >> 1];

  const letters = writeLetters(path.join(scratch, 'letters'), path.join(corpora, 'apuleius/Impostors'));
  const large = await medlatin(
    'attribute',
    letters,
    file('Epistle/EpistolaXIII_1.txt'),
    ...inFolder('large'),
  );
  printTable('attribute, with ridge', [
    ['', 'seconds', 'CPU seconds', 'peak MiB'],
    row('Cold, against MedLatinLit', cold),
    row(`A further text (median of ${FURTHER_TEXTS})`, typical),
    row('Cold, against 3,000 letters by 100 authors', large),
  ]);
}

const worksOf = (corpora: string, author: string): string[] =>
  fs
    .readdirSync(path.join(corpora, 'classical'))
    .filter((name) => name.startsWith(`${author}_`))
    .sort()
    .map((name) => path.join(corpora, 'classical', name));

function fiveWorks(scratch: string, corpora: string, author: string): string {
  const folder = path.join(scratch, author);
  for (const work of worksOf(corpora, author).slice(0, 5))
    fs.copySync(work, path.join(folder, path.basename(work)));
  return folder;
}

/** With no library, each from a cold store. */
export async function closeCosts(scratch: string, corpora: string): Promise<void> {
  const [one, another] = worksOf(corpora, 'Cicero').slice(5);
  const known = fiveWorks(scratch, corpora, 'Cicero');
  const alone = await medlatin('attribute', known, one, '--dir', path.join(scratch, 'alone'));
  printTable('The close ratio alone', [
    ['', 'seconds', 'CPU seconds', 'peak MiB'],
    row('Five works and a text', alone),
    row('Two texts', await medlatin('compare', one, another, '--dir', path.join(scratch, 'pair'))),
  ]);
  check(alone.cpuSeconds < 5, 'five works and a text take under 5 CPU seconds');
}

/** The library's own work is done in the first call alone. */
export async function libraryCosts(scratch: string, archive: string, corpora: string): Promise<void> {
  const attribute = (author: string, text: string): Promise<Measurement> => {
    const folder = fiveWorks(scratch, corpora, author);
    const library = ['--library', 'latin-library', '--library-source', archive];
    return medlatin('attribute', folder, text, ...library, '--dir', path.join(scratch, 'library'));
  };
  // A text that is in the library would take its work out, and so train the model again.
  const [one, another] = worksOf(corpora, 'Cicero').slice(5);
  printTable('attribute, with the built-in library', [
    ['', 'seconds', 'CPU seconds', 'peak MiB'],
    row('First use', await attribute('Seneca', one)),
    row('A new corpus of five works', await attribute('Cicero', one)),
    row('A further text', await attribute('Cicero', another)),
  ]);
}

export async function ridgeAgainstMedievalla(scratch: string, corpora: string): Promise<void> {
  const runs: Measurement[] = [];
  for (const method of ['ridge', 'medievalla'])
    runs.push(
      await medlatin(
        'benchmark',
        path.join(corpora, 'classical'),
        '--method',
        method,
        '--json',
        '--dir',
        path.join(scratch, method),
      ),
    );
  const f1Of = ({ stdout }: Measurement): number => (JSON.parse(stdout) as { macroF1: number }[])[0].macroF1;
  printTable('A cold benchmark of the classical corpus', [
    ['', 'seconds', 'CPU seconds', 'peak MiB', 'macro-F1'],
    [...row('ridge', runs[0]), f1Of(runs[0])],
    [...row('medievalla', runs[1]), f1Of(runs[1])],
  ]);
  const ratio = runs[1].cpuSeconds / runs[0].cpuSeconds;
  check(ratio >= 50, `ridge takes at most a 50th of medievalla's CPU time (1/${ratio.toFixed(0)})`);
}

/** Real Latin, since generated texts have too few distinct words to cost what real ones do. */
function writeLetters(folder: string, prose: string): string {
  const words = fs
    .readdirSync(prose)
    .sort()
    .flatMap((name) => fs.readFileSync(path.join(prose, name), 'utf8').match(/[A-Za-z]+/g) ?? []);
  for (let letter = 0, start = 0; letter < 3000; letter++) {
    const own = words.slice(start, (start += 200 + ((37 * letter) % 400)));
    const text = own.map((word, place) => (place % 20 === 19 ? `${word}.` : word)).join(' ');
    fs.outputFileSync(path.join(folder, `Auctor${Math.floor(letter / 30)}_${letter}.txt`), text);
  }
  return folder;
}
