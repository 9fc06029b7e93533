import * as Type from '@sinclair/typebox';
import type { Static, TNumber, TOptional, TString } from '@sinclair/typebox';
import { List, Optional, Struct, Text } from './common.js';

const option = (description: string): TOptional<TString> =>
  Optional(Type.String({ minLength: 1, description }));
const positive = (description: string): TOptional<TNumber> =>
  Optional(Type.Number({ exclusiveMinimum: 0, description }));

export const SLURM_SETTINGS = Struct(
  {
    $schema: Optional(Text),
    version: Optional(Type.Literal(1)),
    partition: option('sbatch --partition'),
    account: option('sbatch --account'),
    time: option('sbatch --time, for each array element'),
    memory: option('sbatch --mem, for each array element'),
    sbatchOptions: Optional(List(Text, { description: 'Further arguments for sbatch, one per item' })),
    maxJobs: Optional(Type.Integer({ minimum: 1, description: 'Array elements queued or running at once' })),
    retries: Optional(Type.Integer({ minimum: 0, description: 'How often a lost task is submitted again' })),
    submitRetries: Optional(
      Type.Integer({
        minimum: 0,
        description: 'How often sbatch is called again after a time-out or a submit limit',
      }),
    ),
    elementSeconds: positive('The estimated work to pack into one array element'),
    pollSeconds: positive('The longest pause between two calls of squeue'),
    latencySeconds: positive('How long to wait for an output after its job has ended'),
  },
  'Settings for --executor slurm. None of them enters a fingerprint.',
);

export type SlurmSettings = Static<typeof SLURM_SETTINGS>;
