import type { Diagram } from '../../../pipeline/tasks/graph-formats.js';
import type { Listing } from '../../../schemas/source/listing.js';
import type { Published } from '../../../schemas/source/published.js';
import type { Source } from '../../../schemas/source/report.js';
import type { Spellings } from '../../../schemas/source/texts.js';
import type { Results } from '../../../schemas/source/verifier/results.js';
import type { LabelledText } from './text-labels.js';

export interface DataChange {
  file: string;
  change: 'edited' | 'added' | 'deleted';
}

export interface ReportParams {
  published?: Published;
  /** How `data/` differs from what was fetched. */
  changes: DataChange[];
  diagram: Diagram;
  /** The disputed texts, pairs, controls and works of the library. */
  texts?: LabelledText[];
}

export interface Provenance extends ReportParams {
  resultsObject: string;
  sources: Source[];
  listing?: Listing;
  spellings?: Spellings;
}

export interface ReportInputs<Found = Results> extends Provenance {
  results: Found;
}

/** What the results of every kind of study have. */
export type AnyResults = Pick<Results, 'corpora' | 'warnings' | 'complete' | 'settings'> & {
  study: { name: string; title: string; synthetic: boolean };
};
