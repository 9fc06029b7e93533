import {
  type BodyOf,
  Dictionary,
  kind,
  List,
  ObjectName,
  Optional,
  Sha256,
  Struct,
  Text,
  Texts,
} from './common.js';

export const REPORT = kind('report', 1, 'The files of a report, before the run log is added to its page.', {
  title: Text,
  headline: Optional(Text),
  summary: Texts,
  warnings: Texts,
  inputs: List(Struct({ name: Text, sha256: Sha256 })),
  files: Dictionary(ObjectName),
});

/** Only the stores of earlier releases hold it. */
export const SNAPSHOT = kind(
  'snapshot',
  1,
  'The figures and decisions of a study as printed, to show what moves between runs.',
  {
    figures: List(Struct({ label: Text, value: Text })),
    decisions: List(Struct({ label: Text, value: Text })),
  },
);

export const EXPORT = kind(
  'export',
  1,
  'The files that `medlatin export` wrote into a folder, with their hashes. It replaces no others.',
  { name: Text, files: Dictionary(Sha256) },
);

export type Report = BodyOf<typeof REPORT>;

export const SOURCES = kind('sources', 1, 'The artifacts that the results were computed from, by task.', {
  artifacts: List(
    Struct({ task: Text, stage: Text, protocol: Text, corpus: Text, learner: Text, object: ObjectName }),
  ),
});

export type Source = BodyOf<typeof SOURCES>['artifacts'][number];
