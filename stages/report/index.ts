import type { Stage } from '../../pipeline/worker/task-io.js';
import { EXPLORATION } from '../../schemas/source/explore/results.js';
import { LISTING } from '../../schemas/source/listing.js';
import { METHOD_RESULTS } from '../../schemas/source/methods/results.js';
import { SOURCES } from '../../schemas/source/report.js';
import { RESULTS, SPELLINGS } from '../../schemas/source/verifier/results.js';
import { explorationContents } from './explore.js';
import { methodContents } from './methods.js';
import { assemble } from './shared/assemble.js';
import type { Provenance, ReportParams } from './shared/inputs.js';
import { verifierContents } from './verifier.js';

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
