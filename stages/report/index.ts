import type { Stage } from '../../pipeline/worker/task-io.js';
import { EXPLORATION } from '../../schemas/source/exploration.js';
import { LISTING } from '../../schemas/source/listing.js';
import { METHOD_RESULTS } from '../../schemas/source/method-results.js';
import { SOURCES } from '../../schemas/source/report.js';
import { RESULTS, SPELLINGS } from '../../schemas/source/results.js';
import { assemble } from './assemble.js';
import { explorationContents } from './exploration/contents.js';
import type { Provenance, ReportParams } from './inputs.js';
import { methodContents } from './methods/contents.js';
import { verifierContents } from './verifiers.js';

export const run: Stage<ReportParams> = (params, io) => {
  const provenance: Provenance = {
    ...params,
    listing: io.input('listing') ? io.read(LISTING, 'listing') : undefined,
    spellings: io.input('spellings') ? io.read(SPELLINGS, 'spellings').corpora : undefined,
    resultsObject: io.input('results'),
    sources: io.read(SOURCES, 'sources').artifacts,
  };
  const contents = {
    verifiers: () => verifierContents({ ...provenance, results: io.read(RESULTS, 'results') }),
    methods: () => methodContents({ ...provenance, results: io.read(METHOD_RESULTS, 'results') }),
    exploration: () => explorationContents({ ...provenance, results: io.read(EXPLORATION, 'results') }),
  }[params.kind]();
  return assemble(contents, provenance, io);
};
