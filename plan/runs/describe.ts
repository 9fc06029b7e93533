// What a finished run read and did, as the history, its report and a deposit keep it.
import path from 'node:path';
import { byCodePoint } from '../../lib/general/code-points.js';
import { without } from '../../lib/general/groups.js';
import { BUILT_IN_LIBRARY, LIBRARY_URL } from '../../lib/library/built-in.js';
import { canonical } from '../../pipeline/files/hash.js';
import { isFolder, isWithin, withSlashes } from '../../pipeline/files/walk.js';
import type { FinishedRun } from '../../pipeline/history/keep.js';
import { hashIn } from '../../pipeline/store/objects.js';
import type { Store } from '../../pipeline/store/store.js';
import { dependenciesOf, type Task } from '../../pipeline/tasks/task.js';
import type { TaskRecord } from '../../schemas/source/bookkeeping.js';
import type { RunRecord } from '../../schemas/source/history.js';
import { LISTING } from '../../schemas/source/listing.js';
import { LIBRARY_PAGES } from '../../schemas/source/methods/library.js';
import type { Report } from '../../schemas/source/report.js';
import { shownUrl } from '../../stages/fetch/sources/download-error.js';
import { isUrl } from '../../stages/fetch/sources/location.js';
import type { ReadPlan } from '../read-and-plan.js';
import type { Choice } from '../study/choice.js';
import type { Study } from '../study/load.js';
import { withPaths } from '../study/paths.js';
import type { Place } from '../study/report-folder.js';
import { layoutOf, PAGES_FOLDER } from './layout.js';
import { toolRelease } from './release.js';
import { isShipped, keysOf } from './study-file.js';

export interface Finished {
  study: Study;
  choice: Choice;
  place: Place;
  plan: ReadPlan;
  store: Store;
  records: Map<Task, TaskRecord>;
  /** By task's id. */
  keys: Record<string, string>;
  report: Report;
  /** The run of a deposit whose study this is, which knows where its texts came from. */
  earlier?: RunRecord;
}

/** `read` is what the tasks call it. */
type FoundFile = RunRecord['files'][number] & { read: string; location?: string };

export function describeRun(finished: Finished): FinishedRun {
  const { study, choice, place, plan, store, records, report } = finished;
  const keys = keysOf(study);
  const pathOf = layoutOf(keys, plan.root);
  const { files, unread } = filesOf(finished, pathOf);
  const datasets = addFetched(finished, files);
  const tasks = [
    ...plan.tasks.filter((task) => records.has(task) && task !== plan.evaluate && task !== plan.report),
    plan.evaluate,
    plan.report,
  ];
  const places = new Map(tasks.map((task, at) => [task, at]));
  const filePlaces = new Map(files.map(({ read }, at) => [read, at]));
  const portable = (location: string): string => pathOf(path.resolve(plan.root, location));
  const fromWork = (location: string): string => withSlashes(path.relative(store.workFolder, location));
  const record: RunRecord = {
    name: place.name,
    title: report.title,
    headline: report.headline!,
    complete: plan.isComplete,
    digest: hashIn(report.files['results.json']),
    tool: toolRelease(),
    code: Object.assign({}, ...tasks.map((task) => records.get(task)!.fingerprint.code)) as RunRecord['code'],
    study: JSON.parse(canonical(withPaths(keys, portable, portable))) as RunRecord['study'],
    choice: Object.fromEntries(
      Object.entries<string[]>({ ...choice }).filter(([, names]) => names.length > 0),
    ),
    files: files.map((file) => without(file, 'read', 'location')),
    unread,
    datasets,
    sources: Array.from(plan.sources, ([input, { task, ...about }]) => ({
      input,
      ...about,
      ...(task ? { task: places.get(task) } : { file: filePlaces.get(path.join(plan.root, input)) }),
    })),
    tasks: tasks.map((task) => {
      const { id: name, stage, step, reads = [] } = task;
      const { fingerprint, outputs } = records.get(task)!;
      const needs = dependenciesOf(task).map((other) => places.get(other)!);
      return {
        name,
        stage,
        step,
        key: finished.keys[name],
        inputs: JSON.parse(canonical(fingerprint.inputs)) as typeof outputs,
        outputs,
        needs,
        reads: reads.flatMap((read) => filePlaces.get(read) ?? []),
      };
    }),
  };
  return {
    owner: place.owner,
    record,
    places: {
      files: Object.fromEntries(
        files.flatMap(({ file, location }) => (location ? [[file, fromWork(location)]] : [])),
      ),
      folders: [...plan.listed.keys()].map(fromWork),
    },
    numbers: records.get(plan.report)!.outputs.numbers,
    content: (hash) => plan.others.get(hash) ?? store.objects.bytes(`${hash}.source`),
  };
}

/** A zip's files stand under its name as under a folder's. */
function filesOf(
  { study, plan }: Finished,
  pathOf: (location: string) => string,
): { files: FoundFile[]; unread: string[] } {
  const listed = new Map(
    [...plan.listed].flatMap(([corpus, own]) => {
      const zip = isFolder(corpus) ? undefined : pathOf(corpus);
      return own.map(
        ({ name, location, isText }) => [location, { isText, inZip: zip && `${zip}/${name}` }] as const,
      );
    }),
  );
  const inputs = new Set([
    ...plan.tasks.flatMap(({ reads = [] }) => reads),
    ...Array.from(plan.sources.keys(), (input) => path.join(plan.root, input)),
  ]);
  const isList = (location: string): boolean => location === study.wordList || location === study.stopList;
  const files = [...plan.hashes]
    .filter(([location]) => !isShipped(location))
    .map(([location, sha256]): FoundFile => {
      const { isText, inZip } = listed.get(location) ?? {};
      const isSetting = isList(location) || (!isText && !inputs.has(location)) || undefined;
      return {
        file: inZip ?? pathOf(location),
        sha256,
        isSetting,
        read: location,
        location: inZip ? undefined : location,
      };
    });
  const unread = [...listed].flatMap(([location, { isText, inZip }]) =>
    isText && !plan.hashes.has(location) ? (inZip ?? pathOf(location)) : [],
  );
  return { files: files.sort((a, b) => byCodePoint(a.file, b.file)), unread };
}

/** Marks the files that came from a dataset, adds the built-in library's pages, and says where both are from. */
function addFetched(
  { study: { dataset }, plan, store, records, earlier }: Finished,
  files: FoundFile[],
): RunRecord['datasets'] {
  const [listing, pages] = ['dataset', 'library'].map((name) => {
    const task = plan.tasks.find(({ stage, step }) => stage === 'fetch' && step === name);
    return task && records.get(task)!.outputs.main;
  });
  const datasets = earlier?.datasets.filter(({ name }) => name !== BUILT_IN_LIBRARY) ?? [];
  const before = new Map(earlier?.files.map(({ file, fetched }) => [file, fetched]));
  for (const file of files) file.fetched = before.get(file.file);
  if (dataset && listing) {
    const { source, files: fetched } = store.objects.artifact(LISTING, listing);
    datasets.push({
      name: dataset.name,
      source: isUrl(dataset.source) ? shownUrl(dataset.source) : path.basename(dataset.source),
      licence: source.licence,
    });
    for (const file of files)
      if (
        isWithin(file.read, plan.root) &&
        Object.hasOwn(fetched, withSlashes(path.relative(plan.root, file.read)))
      )
        file.fetched = dataset.name;
  }
  if (!pages) return datasets;
  for (const [read, object] of Object.entries(store.objects.artifact(LIBRARY_PAGES, pages).pages))
    files.push({ file: `${PAGES_FOLDER}/${read}`, sha256: hashIn(object), fetched: BUILT_IN_LIBRARY, read });
  return [...datasets, { name: BUILT_IN_LIBRARY, source: LIBRARY_URL }];
}
