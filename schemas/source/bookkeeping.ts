import * as Type from '@sinclair/typebox';
import type { Static } from '@sinclair/typebox';
import {
  type BodyOf,
  Count,
  Dictionary,
  kind,
  List,
  ObjectName,
  Optional,
  Real,
  Sha256,
  Struct,
  Text,
  Texts,
} from './common.js';

export const Fingerprint = Struct(
  {
    stage: Text,
    step: Optional(Text),
    code: Dictionary(Sha256),
    params: Type.Unsafe<object>({ type: 'object' }),
    inputs: Dictionary(ObjectName),
  },
  "All that a task's outputs depend on.",
);

export const RECORD = kind('record', 1, 'A finished task, filed under the hash of its fingerprint.', {
  fingerprint: Fingerprint,
  outputs: Dictionary(ObjectName),
  files: List(ObjectName),
  seconds: Real,
  cpuSeconds: Real,
  checksum: Sha256,
});

export const RUN_LOG = kind(
  'run-log',
  1,
  "A study's latest runs in a work folder. `superseded` is what partial runs have replaced since the last whole one. Only earlier releases wrote `current` and `previous`.",
  {
    finished: Dictionary(Sha256),
    started: List(Sha256),
    superseded: Optional(Dictionary(Sha256)),
    owner: Optional(Text),
    current: Optional(Struct({ results: ObjectName, snapshot: ObjectName, date: Text })),
    previous: Optional(Struct({ results: ObjectName, snapshot: ObjectName, date: Text })),
    published: Texts,
    report: Optional(
      Struct(
        { run: Count, madeFrom: Sha256, hashes: Dictionary(Sha256) },
        'What lies in the report folder: which run of the history, and each file as it was written.',
      ),
    ),
  },
);

export const SUBMISSION = kind(
  'submission',
  1,
  'A Slurm job array: the fingerprints that each element computes.',
  {
    jobName: Text,
    elements: List(List(Sha256)),
  },
);

export type Fingerprint = Static<typeof Fingerprint>;
export type TaskRecord = BodyOf<typeof RECORD>;
export type RunLog = BodyOf<typeof RUN_LOG>;
export type Submission = BodyOf<typeof SUBMISSION>;
