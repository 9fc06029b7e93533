import { trainOnCorpus } from '../../lib/verifier/verifier.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { FEATURES } from '../../schemas/source/verifier/features.js';
import { VERIFIER } from '../../schemas/source/verifier/learning.js';
import { type ExperimentInputs, type ExperimentParams, loadExperiment } from '../shared/experiment.js';

/** `orders` are the further document orders to tune under. */
export const run: Step<
  ExperimentParams & { orders: number },
  ExperimentInputs,
  { main: typeof VERIFIER }
> = async (params, io) => {
  const terms = io
    .read(FEATURES, io.inputs.features)
    .blocks.map((block) => JSON.parse(io.objects.bytes(block.terms).toString()) as string[]);
  const verifier = trainOnCorpus(await loadExperiment(params, io), terms, params.orders);
  const models = verifier.models.map(({ weights, intercept }) => ({
    weights: io.writeArray(weights),
    intercept,
  }));
  return {
    main: io.write(VERIFIER, {
      ...verifier,
      idf: io.writeArray(verifier.idf),
      midpoint: io.writeArray(verifier.midpoint),
      models,
    }),
  };
};
