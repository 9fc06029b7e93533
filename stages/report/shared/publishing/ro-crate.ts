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

export interface CrateFacts {
  report: Report;
  date: string;
  version: string;
  /** Of each file as it is published. */
  hashes: Map<string, string>;
}

/** Describes the report's folder, and the run that made it, in RO-Crate 1.1. */
export function roCrate({ report, date, version, hashes }: CrateFacts): string {
  const files = [...hashes].map(([name, sha256]) => ({
    '@id': name.split('/').map(encodeURIComponent).join('/'),
    '@type': 'File',
    name,
    encodingFormat: MEDIA_TYPES[name.split('.').at(-1)!],
    sha256,
  }));
  const inputs = report.inputs.map(({ name, sha256 }, index) => ({
    '@id': `#input-${index + 1}`,
    '@type': 'CreativeWork',
    name,
    sha256,
  }));
  const links = (entities: { '@id': string }[]): { '@id': string }[] =>
    entities.map((entity) => ({ '@id': entity['@id'] }));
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
        name: report.title,
        description: report.summary.filter(Boolean).join('\n'),
        datePublished: date,
        license: { '@id': '#licence' },
        hasPart: links(files),
        mentions: { '@id': '#run' },
      },
      {
        '@id': '#licence',
        '@type': 'CreativeWork',
        name: 'Not stated',
        description: 'Whoever publishes these results chooses their licence, within that of the texts.',
      },
      {
        '@id': '#run',
        '@type': 'CreateAction',
        name: 'medlatin run',
        endTime: date,
        instrument: { '@id': '#medlatin' },
        object: links(inputs),
        result: links(files),
      },
      // A SoftwareApplication must have a url, and this project has none.
      {
        '@id': '#medlatin',
        '@type': 'CreativeWork',
        description: 'The software that made these files.',
        name: 'medlatin',
        version,
      },
      ...inputs,
      ...files,
    ],
  });
}
