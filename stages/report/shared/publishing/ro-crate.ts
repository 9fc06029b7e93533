import type { RunRecord } from '../../../../schemas/source/history.js';
import type { Report } from '../../../../schemas/source/report.js';
import { readableJson } from '../exports/json.js';

const MEDIA_TYPES: Record<string, string> = {
  html: 'text/html',
  json: 'application/json',
  csv: 'text/csv',
  md: 'text/markdown',
  nwk: 'text/plain',
  tex: 'application/x-tex',
  svg: 'image/svg+xml',
  txt: 'text/plain',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

export type Entity = { '@id': string } & Record<string, unknown>;

export interface CrateFacts {
  title: string;
  description: string;
  date: string;
  licence?: string;
  tool: RunRecord['tool'];
  files: Entity[];
  /** What the run read, and what it wrote. */
  inputs: Entity[];
  outputs: Entity[];
  /** What any of them point at. */
  others?: Entity[];
}

export const fileEntity = (name: string, sha256: string): Entity => ({
  '@id': name.split('/').map(encodeURIComponent).join('/'),
  '@type': 'File',
  name,
  encodingFormat: MEDIA_TYPES[name.split('.').at(-1)!],
  sha256,
});

export function reportCrate(
  facts: { report: Report; run: RunRecord; hashes: Record<string, string> } & Pick<
    CrateFacts,
    'date' | 'licence'
  >,
): string {
  const { report, run, hashes, date, licence } = facts;
  const files = Object.entries(hashes).map(([name, sha256]) => fileEntity(name, sha256));
  const inputs = report.inputs.map((input, index) => ({
    '@id': `#input-${index + 1}`,
    '@type': 'CreativeWork',
    ...input,
  }));
  const description = report.summary.filter(Boolean).join('\n');
  return roCrate({
    title: report.title,
    description,
    date,
    licence,
    tool: run.tool,
    files,
    inputs,
    outputs: files,
    others: inputs,
  });
}

/** Describes a folder, and the run that made it, in RO-Crate 1.1. */
export function roCrate({
  title,
  description,
  date,
  licence,
  tool,
  files,
  inputs,
  outputs,
  others = [],
}: CrateFacts): string {
  const links = (entities: Entity[]): Entity[] => entities.map((entity) => ({ '@id': entity['@id'] }));
  const terms = {
    '@id': licence && /^https?:\/\/\S+$/.test(licence) ? licence : '#licence',
    '@type': 'CreativeWork',
    name: licence ?? 'Not stated',
    description: licence
      ? 'The licence of these results. Texts from elsewhere keep their own.'
      : 'Whoever publishes these results chooses their licence, within that of the texts.',
  };
  const run = {
    '@id': '#run',
    '@type': 'CreateAction',
    name: 'medlatin run',
    endTime: date,
    instrument: { '@id': '#medlatin' },
    object: links(inputs),
    result: links(outputs),
  };
  const hasRun = outputs.length > 0;
  return readableJson({
    '@context': ['https://w3id.org/ro/crate/1.1/context', { sha256: 'http://schema.org/sha256' }],
    '@graph': [
      {
        '@id': 'ro-crate-metadata.json',
        '@type': 'CreativeWork',
        conformsTo: { '@id': 'https://w3id.org/ro/crate/1.1' },
        about: { '@id': './' },
      },
      {
        '@id': './',
        '@type': 'Dataset',
        name: title,
        description,
        datePublished: date,
        license: { '@id': terms['@id'] },
        hasPart: links(files),
        mentions: { '@id': hasRun ? '#run' : '#medlatin' },
      },
      terms,
      ...(hasRun ? [run] : []),
      // A SoftwareApplication must have a url, and this project has none.
      {
        '@id': '#medlatin',
        '@type': 'CreativeWork',
        description: 'The software that made these files.',
        name: 'medlatin',
        version: tool.version,
        identifier: tool.commit,
      },
      ...others,
      ...files,
    ],
  });
}
