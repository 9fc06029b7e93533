// A deposit is one zip with a study, its texts, its report and perhaps its artifacts. The command and the page both write it here.
import { byCodePoint } from '../../lib/general/code-points.js';
import { zipOf } from '../../lib/general/zip-writing.js';
import type { Content } from '../../pipeline/files/atomic.js';
import { sha256 } from '../../pipeline/files/hash.js';
import { encode } from '../../pipeline/store/formats.js';
import { DEPOSIT, type RunRecord } from '../../schemas/source/history.js';
import { CRATE } from '../../stages/report/shared/publishing/published.js';
import { type Entity, fileEntity, roCrate } from '../../stages/report/shared/publishing/ro-crate.js';
import { readableJson } from '../../stages/report/shared/exports/json.js';
import { STUDY_FILE } from '../runs/layout.js';
import { MANIFEST, PARTS } from './parts.js';
import { type Described, readme } from './readme.js';

export type Files = [name: string, content: Content][];

export interface DepositContents extends Omit<Described, 'hasArtifacts'> {
  /** The study's file and its texts. */
  study: Files;
  report?: Files;
  artifacts?: Files;
}

export function depositOf(contents: DepositContents): Uint8Array<ArrayBuffer> {
  const { title, date, licence, tool, run, study, report = [], artifacts = [] } = contents;
  const under = (folder: string, some: Files): Files =>
    some.map(([name, content]) => [folder + name, content]);
  const files: Files = [
    ['README.md', readme({ ...contents, hasArtifacts: artifacts.length > 0 })],
    [MANIFEST, encode(DEPOSIT, { tool })],
    ...under(PARTS.study, study),
    ...under(PARTS.report, withoutStudy(report)),
  ];
  files.sort(([a], [b]) => byCodePoint(a, b));
  const datasets = new Map(run?.datasets.map((dataset, at) => [dataset.name, datasetEntity(dataset, at)]));
  const fetched = new Map(
    run?.files.map((each) => [PARTS.study + each.file, datasets.get(each.fetched ?? '')]),
  );
  const entities = files.map(([name, content]): Entity => {
    const dataset = fetched.get(name);
    return {
      ...fileEntity(name, sha256(content)),
      ...(dataset && { isBasedOn: { '@id': dataset['@id'] }, license: dataset.license }),
    };
  });
  const within = (folder: string): Entity[] => entities.filter(({ name }) => String(name).startsWith(folder));
  // Each artifact is named by its hash already.
  const store = {
    '@id': PARTS.artifacts,
    '@type': 'Dataset',
    name: 'The artifacts of the run, and the record of each task',
  };
  const crate = roCrate({
    title,
    description: run?.headline ?? 'A study and its texts, which has not been run.',
    date,
    licence,
    tool,
    files: artifacts.length > 0 ? [...entities, store] : entities,
    inputs: within(PARTS.study),
    outputs: within(PARTS.report),
    others: [...datasets.values()],
  });
  const all: Files = [[CRATE, crate], ...files, ...under(PARTS.artifacts, artifacts)];
  return zipOf(
    all.map(([name, content]) => [
      name,
      typeof content === 'string' ? new TextEncoder().encode(content) : content,
    ]),
  );
}

const datasetEntity = ({ name, source, licence }: RunRecord['datasets'][number], at: number): Entity => ({
  '@id': `#fetched-${at + 1}`,
  '@type': 'CreativeWork',
  name,
  identifier: source,
  license: licence ?? `That of ${name}, whose source did not state it`,
});

/** A report's own study names the texts where they lie on its author's disk, so it stays behind, and leaves the report's crate. */
function withoutStudy(report: Files): Files {
  const filtered = (_: string, value: unknown): unknown =>
    Array.isArray(value) ? value.filter((item: Partial<Entity>) => item['@id'] !== STUDY_FILE) : value;
  return report
    .filter(([name]) => name !== STUDY_FILE)
    .map(([name, content]) => [
      name,
      name === CRATE ? readableJson(JSON.parse(Buffer.from(content).toString(), filtered)) : content,
    ]);
}
