import type { Listing } from '../../../schemas/source/listing.js';
import type { Block, Section } from './document.js';
import type { AnyResults, ReportInputs } from './inputs.js';
import { stageGraph } from './stage-graph.js';

export function provenanceSection({
  diagram,
  listing,
  results,
  resultsObject,
}: ReportInputs<AnyResults>): Section[] {
  const list = [
    ...(listing ? [{ term: 'Source.', text: describeSource(listing) }] : []),
    ...results.corpora.map(({ name, textsSha256 }) => ({
      term: `${name}.`,
      text: `Its cleaned texts have the digest ${textsSha256}.`,
    })),
    {
      term: 'Results.',
      text: `Every computed table comes from the artifact ${resultsObject}, which results.json repeats.`,
    },
    {
      term: 'Artifacts.',
      text: 'Each lies under artifacts/objects, named by its SHA-256. The link below a table leads through those behind it to the texts, and run.json names them all.',
    },
  ];
  const blocks: Block[] = [
    { figure: { caption: 'The stages, with the number of tasks in each.', panels: [stageGraph(diagram)] } },
    { list },
    { slot: 'command' },
    { heading: 'Times and versions' },
    { slot: 'run' },
  ];
  const folded = { summary: 'The stages, times and versions, and how to make this report again', blocks };
  return [{ id: 'provenance', title: 'Provenance', isAboutFiles: true, blocks: [{ folded }] }];
}

function describeSource({ source }: Listing): string {
  const form = {
    zip: 'A local zip with SHA-256',
    folder: 'A local folder whose listing has SHA-256',
    download: 'A download with SHA-256',
  }[source.form];
  const check =
    source.checksum === 'verified'
      ? 'It matches the checksum in the Zenodo record.'
      : 'A published checksum was not available to check it against.';
  return `${form} ${source.sha256}. ${check}${source.licence ? ` Licence: ${source.licence}.` : ''}`;
}
