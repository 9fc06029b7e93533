import { zipOf } from '../../lib/general/zip-writing.js';
import { decode } from '../../pipeline/store/formats.js';
import { whyTooLarge } from '../../plan/corpus/source-files.js';
import { depositOf } from '../../plan/deposits/write.js';
import { toolRelease } from '../../plan/runs/release.js';
import { RUN } from '../../schemas/source/history.js';
import { CRATE, dateInCrate, RUN_FILE } from '../../stages/report/shared/publishing/published.js';
import type { Services } from '../messages.js';
import { bytesOf, type Content, filesUnder } from '../node/disk.js';
import { LIBRARY_FOLDER } from './layout.js';
import { writeStudy } from './study.js';

const asZip = (bytes: Uint8Array<ArrayBuffer>): Blob => new Blob([bytes], { type: 'application/zip' });

const read = (files: Iterable<[string, Content]>): [string, Uint8Array][] =>
  Array.from(files, ([name, content]) => [name, bytesOf(content, name)]);

export const zip: Services['zip'] = (files) => asZip(zipOf(read(files)));

/** A deposit, with all the texts on the desk, since a browser does not tell where they lie. */
export const studyZip: Services['studyZip'] = (desk, answer) => {
  const { library, title } = writeStudy(desk);
  const isNeeded = ([name, content]: [string, Content]): boolean =>
    name.startsWith(`${LIBRARY_FOLDER}/`)
      ? library !== undefined
      : !(content instanceof Blob && whyTooLarge(content.size));
  const report = read(answer ?? []);
  const [record, crate] = [RUN_FILE, CRATE].map(
    (name) => answer && Buffer.from(bytesOf(answer.get(name)!, name)),
  );
  return asZip(
    depositOf({
      title: title!,
      date: dateInCrate(crate) ?? new Date().toISOString(),
      tool: toolRelease(),
      run: record && decode(RUN, record, RUN_FILE, ''),
      study: read([...filesUnder(process.cwd())].filter(isNeeded)),
      report,
    }),
  );
};
