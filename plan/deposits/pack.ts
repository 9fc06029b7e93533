import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { BUILT_IN_LIBRARY } from '../../lib/library/built-in.js';
import { displayPath, withSlashes } from '../../pipeline/files/walk.js';
import { History, labelOf, type NumberedEntry } from '../../pipeline/history/history.js';
import { objectsOf } from '../../pipeline/store/inventory.js';
import type { Store } from '../../pipeline/store/store.js';
import { RUN, type RunRecord } from '../../schemas/source/history.js';
import { changedFiles } from '../../stages/report/shared/publishing/published.js';
import { PAGES_FOLDER, STUDY_FILE } from '../runs/layout.js';
import { studyText } from '../runs/study-file.js';
import { depositOf, type Files } from './write.js';

/** With the texts as that run read them, whatever has become of them since. */
export function packRun(
  store: Store,
  entry: NumberedEntry,
  hasArtifacts: boolean,
): { zip: Uint8Array; run: RunRecord } {
  const history = new History(store.workFolder);
  const label = labelOf(entry);
  const folder = path.join(store.workFolder, 'reports', entry.name);
  const published = store.readLog(entry.name).report;
  if (!entry.kept || published?.run !== entry.number)
    throw new InputError(
      published
        ? `${label}: only the run whose report is in ${displayPath(folder)} can be packed. \`medlatin restore ${label}\` puts this one's texts back; then run it again.`
        : `${label}: the store does not know of its report. Run the study again.`,
    );
  const [changed] = changedFiles(folder, published.hashes);
  if (changed)
    throw new InputError(
      `${displayPath(path.join(folder, changed))}: it was changed or deleted since the run. Run the study again, which repairs it.`,
    );
  const run = history.read(RUN, entry.kept.run, entry);
  const { study } = run;
  const keys = {
    version: 1,
    ...study,
    librarySource: study.library === BUILT_IN_LIBRARY ? PAGES_FOLDER : undefined,
  };
  const zip = depositOf({
    ...run,
    date: entry.date,
    licence: study.licence as string | undefined,
    run,
    study: [
      [STUDY_FILE, studyText(keys)],
      ...run.files.map(({ file, sha256 }): Files[number] => [file, history.require(sha256, entry, file)]),
      ...run.unread.map((file): Files[number] => [file, '']),
    ],
    report: Object.keys(published.hashes).map((name) => [name, fs.readFileSync(path.join(folder, name))]),
    artifacts: hasArtifacts ? artifactsOf(store, run) : [],
  });
  return { zip, run };
}

function artifactsOf(store: Store, { tasks }: RunRecord): Files {
  const files = tasks.flatMap(({ name, key }) => {
    const record = store.finished(key);
    if (record && objectsOf(record).every((object) => store.isIntact(object)))
      return [store.records.path(key), ...objectsOf(record).map((object) => store.objects.path(object))];
    throw new InputError(
      `${displayPath(store.folder)}: it lacks the artifacts of the task "${name}". Run the study again, or pack it without --artifacts.`,
    );
  });
  return [...new Set(files)]
    .sort()
    .map((file) => [withSlashes(path.relative(store.folder, file)), fs.readFileSync(file)]);
}
