// A run as its report tells of it, be that a folder or part of a deposit, and of this release or an earlier one.
import { InputError } from '../../lib/errors.js';
import { sha256 } from '../../pipeline/files/hash.js';
import type { OpenedRun } from '../../pipeline/history/opened-run.js';
import { decode } from '../../pipeline/store/formats.js';
import type { Kind } from '../../schemas/source/common.js';
import { EXPLORATION } from '../../schemas/source/explore/results.js';
import { RUN } from '../../schemas/source/history.js';
import { METHOD_RESULTS } from '../../schemas/source/methods/results.js';
import { SETTLED_RESULTS } from '../../schemas/source/methods/settled.js';
import { SEAM_RESULTS } from '../../schemas/source/seams/results.js';
import { RESULTS } from '../../schemas/source/verifier/results.js';
import { explorationNumbers } from '../../stages/report/explore/numbers.js';
import { methodNumbers, settledNumbers } from '../../stages/report/methods/numbers.js';
import { seamNumbers } from '../../stages/report/seams/numbers.js';
import type { NumberList } from '../../stages/report/shared/numbers.js';
import { CRATE, dateInCrate, headingsIn, RUN_FILE } from '../../stages/report/shared/publishing/published.js';
import { verifierNumbers } from '../../stages/report/verifier/numbers.js';

const ADVICE = 'Name a report as medlatin wrote it.';

type Reader = (bytes: Buffer, file: string) => { numbers: NumberList; complete: boolean };

const readerOf = <Results extends { complete: boolean }>(
  kind: Kind<Results>,
  numbersOf: (results: Results) => NumberList,
): [string, Reader] => [
  kind.name,
  (bytes, file) => {
    const results = decode(kind, bytes, file, ADVICE);
    return { numbers: numbersOf(results), complete: results.complete };
  },
];

const READERS = new Map([
  readerOf(RESULTS, verifierNumbers),
  readerOf(METHOD_RESULTS, methodNumbers),
  readerOf(SETTLED_RESULTS, settledNumbers),
  readerOf(EXPLORATION, explorationNumbers),
  readerOf(SEAM_RESULTS, seamNumbers),
]);

/** The numbers are taken from results.json itself, so that a change to that file shows. */
export function openReport(
  label: string,
  read: (name: string) => Buffer | undefined,
  content: OpenedRun['content'],
): OpenedRun {
  const results = read('results.json');
  if (!results)
    throw new InputError(
      `${label}: it holds no results.json, and so no run. Name a report's folder, such as reports/paper.`,
    );
  const reader = READERS.get(/"kind": ?"([\w-]+)"/.exec(results.toString('utf8', 0, 100))?.[1] ?? '');
  if (!reader) throw new InputError(`${label}/results.json: these are no results of medlatin. ${ADVICE}`);
  const { numbers, complete } = reader(results, `${label}/results.json`);
  const stored = read(RUN_FILE);
  const record = stored && decode(RUN, stored, `${label}/${RUN_FILE}`, ADVICE);
  return {
    ...numbers.finish(),
    label,
    date: dateInCrate(read(CRATE)),
    headline: record?.headline ?? headingsIn(read('index.html')).headline,
    complete,
    digest: sha256(results),
    record,
    content,
  };
}
