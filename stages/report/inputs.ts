import type { Diagram } from '../../pipeline/tasks/graph-formats.js';
import type { Listing } from '../../schemas/source/listing.js';
import type { Published } from '../../schemas/source/published.js';
import type { Source } from '../../schemas/source/report.js';
import type { Results } from '../../schemas/source/results.js';

export interface DataChange {
  file: string;
  change: 'edited' | 'added' | 'deleted';
}

export interface ReportParams {
  published?: Published;
  /** How `data/` differs from what was fetched. */
  changes: DataChange[];
  diagram: Diagram;
}

export interface ReportInputs extends ReportParams {
  results: Results;
  resultsObject: string;
  sources: Source[];
  listing?: Listing;
}
