import { fs, path } from 'zx';
import { sum } from '../lib/numeric/elementary.js';
import { hashOf } from '../pipeline/files/hash.js';
import { Store } from '../pipeline/store/store.js';
import type { Job } from '../pipeline/tasks/task.js';
import { STYLES, syntheticText } from '../scripts/synthetic-latin.js';
import type { CycleParams } from '../stages/shared/experiment.js';
import { medlatin, printTable } from './measure.js';

/** As MedLatinEpi: 294 documents of about 378 words. */
const BASE = { documents: 294, sentences: 15 };
const CYCLES = 12;

export async function scaling(scratch: string): Promise<void> {
  const shapes = {
    "MedLatinEpi's size": [1, 1],
    'ten times the text': [1, 10],
    'ten times the documents': [10, 1],
  };
  const rows: (string | number)[][] = [];
  for (const [name, [documents, sentences]] of Object.entries(shapes)) {
    const dir = path.join(scratch, `scaling-${documents}-${sentences}`);
    rows.push([name, ...(await measureCorpus(dir, BASE.documents * documents, BASE.sentences * sentences))]);
  }
  printTable(`Generated corpora: CPU seconds per cycle (mean of ${CYCLES}), and memory with one worker`, [
    ['corpus', 'words', 'select', 'lr', 'svm', 'mnb', 'peak MiB'],
    ...rows,
  ]);
}

async function measureCorpus(dir: string, documents: number, sentences: number): Promise<number[]> {
  const authors = Object.keys(STYLES);
  let words = 0;
  for (let seed = 0; seed < documents; seed++) {
    const author = authors[seed % authors.length];
    const text = syntheticText({
      author,
      seed,
      sentences: Math.round(sentences * (0.4 + (seed % 7) / 5)),
      coinage: 30,
    });
    words += text.split(/\s/).length;
    fs.outputFileSync(path.join(dir, 'corpus', `${author}_${seed}.txt`), text);
  }
  const [study, tasks] = ['study.json', 'tasks.jsonl'].map((name) => path.join(dir, name));
  fs.writeJsonSync(study, {
    version: 1,
    corpora: [{ name: 'Generated', path: 'corpus', authors: [authors[0]] }],
  });
  const preparation = await medlatin('cross-validate', study, '--dir', dir, '--jobs', '1', '--list');

  const planned = preparation.stdout.split('\n').map((line) => JSON.parse(line) as Job);
  const jobs = planned.filter(({ fingerprint }) => (fingerprint.params as CycleParams).from === 0);
  for (const { fingerprint } of jobs) Object.assign(fingerprint.params, { to: CYCLES });
  fs.writeFileSync(tasks, jobs.map((job) => JSON.stringify(job)).join('\n'));
  const cycles = await medlatin('cross-validate', '--dir', dir, '--tasks', tasks);

  const store = new Store(dir);
  const select = Object.entries(store.readLog('study').finished).filter(([id]) => id.startsWith('select '));
  return [
    words,
    sum(select.map(([, key]) => store.records.get(key)!.cpuSeconds)) / documents,
    ...jobs.map(({ fingerprint }) => store.records.get(hashOf(fingerprint))!.cpuSeconds / CYCLES),
    Math.max(preparation.peakMebibytes, cycles.peakMebibytes),
  ];
}
