import { fs, path } from 'zx';
import { InputError } from '../lib/errors.js';
import { cleanText } from '../lib/input/clean.js';
import { decodeText } from '../lib/input/decode.js';
import { parseXml } from '../lib/input/formats/xml.js';
import { median, range, sum } from '../lib/numeric/elementary.js';
import { check, printTable } from './measure.js';

const TIMINGS = 9;

/** Cleaning the Latin TEI files in a folder, against only parsing them. */
export function cleaningCosts(editionsFolder: string): void {
  const editions = fs
    .readdirSync(editionsFolder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.xml') && !name.endsWith('__cts__.xml'))
    .flatMap((name) => latinEdition(fs.readFileSync(path.join(editionsFolder, name))));
  if (editions.length === 0) return check(false, `${editionsFolder} holds Latin TEI files`);
  const words = sum(editions.map((edition) => edition.words));
  const timings = range(TIMINGS).map(() => [
    cpuSeconds(() => editions.forEach(({ xml }) => parseXml(xml))),
    cpuSeconds(() => editions.forEach(({ bytes }) => decodeText(bytes))),
    cpuSeconds(() => editions.forEach(({ bytes }) => cleanText(bytes, { normalise: 'edition' }))),
  ]);
  const [parsing, decoding, cleaning] = range(3).map((step) => median(timings.map((timing) => timing[step])));
  const row = (step: string, seconds: number): (string | number)[] => [
    step,
    words / seconds,
    seconds / parsing,
  ];
  printTable(`Cleaning ${editions.length} TEI files of ${words} words (median of ${TIMINGS})`, [
    ['step', 'words a CPU second', 'times parsing'],
    row('parsing alone', parsing),
    row('decoding alone', decoding),
    row('all of cleaning', cleaning),
  ]);
}

/** A download also has translations and files that cannot be read. */
function latinEdition(bytes: Buffer): { bytes: Buffer; xml: string; words: number }[] {
  try {
    const { language, wordsRead } = cleanText(bytes);
    return language === 'latin' ? [{ bytes, xml: decodeText(bytes).text, words: wordsRead }] : [];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function cpuSeconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}
