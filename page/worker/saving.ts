import { zipOf } from '../../lib/general/zip-writing.js';
import { decode } from '../../pipeline/store/formats.js';
import { depositOf } from '../../plan/deposits/write.js';
import { toolRelease } from '../../plan/runs/release.js';
import { RUN } from '../../schemas/source/history.js';
import { CRATE, dateInCrate, RUN_FILE } from '../../stages/report/shared/publishing/published.js';
import type { Services } from '../messages.js';
import { filesUnder } from '../node/disk.js';
import { DESK_FILE } from './layout.js';
import { deskFile } from './saved-desk.js';
import { writeStudy } from './study.js';

export const zip: Services['zip'] = (files) => zipOf([...files]);

/** A deposit, with all the texts on the desk, since a browser does not tell where they lie. */
export const studyZip: Services['studyZip'] = (desk, report) => {
  const { study, layout } = writeStudy(desk);
  const saved = new Map<string, Uint8Array>();
  for (const [name, content] of filesUnder(process.cwd()))
    if (content instanceof Uint8Array) saved.set(name, content);
  const [record, crate] = [RUN_FILE, CRATE].map((name) => report && Buffer.from(report.get(name)!));
  return depositOf({
    title: study.title!,
    date: dateInCrate(crate) ?? new Date().toISOString(),
    tool: toolRelease(),
    run: record && decode(RUN, record, RUN_FILE, ''),
    study: [...saved, [DESK_FILE, deskFile(desk, layout, saved)]],
    report: [...(report ?? [])],
  });
};
