// After its last task, a run is kept in the history, and its report is published.
import fs from 'node:fs';
import path from 'node:path';
import { readIfPresent } from '../../pipeline/files/atomic.js';
import { hashOf } from '../../pipeline/files/hash.js';
import { bundleHash, importBundle } from '../../pipeline/files/installation.js';
import { differenceOf } from '../../pipeline/history/difference.js';
import { History, type NumberedEntry, unlessDamaged } from '../../pipeline/history/history.js';
import { keepRun } from '../../pipeline/history/keep.js';
import { baselineOf, openEntry } from '../../pipeline/history/opened-run.js';
import { encode } from '../../pipeline/store/formats.js';
import type { RunLog } from '../../schemas/source/bookkeeping.js';
import type { RunRecord } from '../../schemas/source/history.js';
import { NUMBERS } from '../../schemas/source/numbers.js';
import type { Publication, publish } from '../../stages/report/shared/publishing/publish.js';
import { RUN_FILE } from '../../stages/report/shared/publishing/published.js';
import type { Place } from '../study/report-folder.js';
import { describeRun, type Finished } from './describe.js';
import { openReport } from './open-report.js';
import { studyBeside } from './study-file.js';
import { wordsOf } from './words.js';

export interface KeptRun {
  entry: NumberedEntry;
  record: RunRecord;
}

export interface Finishing extends Omit<Finished, 'keys'>, Pick<Publication, 'command' | 'notify'> {
  log: RunLog;
  /** Where the user will have the work folder, if that is not where it is now. */
  home?: string;
}

export async function finishRun(finishing: Finishing): Promise<KeptRun> {
  const {
    study,
    choice,
    place,
    plan,
    store,
    records,
    report,
    log,
    command,
    notify,
    home = store.workFolder,
  } = finishing;
  const history = new History(store.workFolder);
  keepEarlierReport(history, place);
  const run = describeRun({ ...finishing, keys: log.finished });
  const { entry, stored } = keepRun(history, store.objects, run);
  const baseline = baselineOf(history, entry);
  const own = {
    command,
    licence: study.licence,
    date: entry.date,
    files: {
      [RUN_FILE]: stored,
      'study.json': studyBeside(study, path.join(home, 'reports', place.name), choice),
    },
  };
  const times = Array.from(records.values(), ({ seconds }) => seconds).sort();
  // Loaded apart, so that the templates stay out of the command's own bundle.
  const publisher = await importBundle<{ publish: typeof publish }>('cli/publish');
  const madeFrom = hashOf([
    { ...own, files: own.files['study.json'] },
    entry.kept,
    baseline?.number,
    times,
    bundleHash('cli/publish'),
    process.versions,
  ]);
  const hashes = publisher.publish({
    ...own,
    folder: place.folder,
    report,
    run: run.record,
    records: [...records.values()],
    objects: store.objects,
    written: log.report?.hashes ?? Object.fromEntries(log.published.map((name) => [name, ''])),
    isCurrent: log.report?.madeFrom === madeFrom,
    numbers: () => store.objects.artifact(NUMBERS, records.get(plan.report)!.outputs.numbers).numbers,
    moved: () =>
      baseline &&
      unlessDamaged(() => {
        const before = openEntry(history, baseline);
        return { before, difference: differenceOf(before, openEntry(history, entry), wordsOf) };
      }),
    notify,
  });
  Object.assign(log, {
    published: Object.keys(hashes),
    report: { run: entry.number, madeFrom, hashes },
    current: undefined,
    previous: undefined,
  });
  return { entry, record: run.record };
}

/** The report of a release that kept no history is about to be replaced, and so becomes the first run. */
function keepEarlierReport(history: History, { name, folder }: Place): void {
  if (
    history.nextNumber(name) > 1 ||
    !fs.existsSync(path.join(folder, 'results.json')) ||
    fs.existsSync(path.join(folder, RUN_FILE))
  )
    return;
  const run = unlessDamaged(() =>
    openReport(
      folder,
      (file) => readIfPresent(path.join(folder, file)),
      () => undefined,
    ),
  );
  if (!run?.date) return;
  const { date, headline, complete, digest, numbers, settings, texts } = run;
  history.write({
    name,
    number: 1,
    date,
    headline,
    complete,
    digest,
    changes: [],
    texts: [],
    numbers: history.put(encode(NUMBERS, { numbers, settings, texts })),
  });
}
