// What is kept of a run, in a work folder's history, in its report and in a deposit.
import * as Type from '@sinclair/typebox';
import type { Static } from '@sinclair/typebox';
import {
  type BodyOf,
  Count,
  Counts,
  Dictionary,
  Flag,
  kind,
  List,
  ObjectName,
  Optional,
  Sha256,
  Struct,
  Text,
  Texts,
} from './common.js';
import { about, Keys } from './numbers.js';

const RunTask = Struct({
  name: Text,
  stage: Text,
  step: Text,
  key: Sha256,
  inputs: Dictionary(ObjectName),
  outputs: Dictionary(ObjectName),
  needs: Counts,
  reads: Counts,
});

const RunSource = Struct(
  {
    input: Text,
    task: Optional(Count),
    file: Optional(Count),
    from: Optional(Count),
    to: Optional(Count),
    ...Type.Partial(Struct(about)).properties,
  },
  'An input of the last evaluate task, and what it is about. It holds out the documents from `from` up to `to`.',
);

const Tool = Struct({ version: Text, commit: Optional(Text) });

export const RUN = kind(
  'run',
  1,
  'What a run read and did. It holds no time, and no path beyond those of its study. Tasks and files are named by their places in its lists.',
  {
    name: Text,
    title: Text,
    headline: Text,
    complete: Flag,
    digest: Sha256,
    tool: Tool,
    code: Dictionary(Sha256),
    study: Keys('A study file, with the paths of `files`; see study.schema.json.'),
    choice: Dictionary(Texts, 'The part of it that flags chose.'),
    files: List(Struct({ file: Text, sha256: Sha256, fetched: Optional(Text), isSetting: Optional(Flag) })),
    unread: List(Text, {
      description: 'Files of a corpus that were not opened, but whose names may tell the authors of others.',
    }),
    datasets: List(Struct({ name: Text, source: Text, licence: Optional(Text) })),
    sources: List(RunSource),
    tasks: List(RunTask, { minItems: 2 }),
  },
);

export const PLACES = kind(
  'places',
  1,
  "Where a run's files and corpora lie, from the work folder. A file in a zip has no place.",
  {
    files: Dictionary(Text),
    folders: Texts,
  },
);

export const ENTRY = kind(
  'history-entry',
  1,
  'One run in a history. A hash names a file in its folder `files`. An entry that was taken from the report of an earlier release has only numbers.',
  {
    date: Text,
    headline: Text,
    complete: Flag,
    digest: Sha256,
    changes: Texts,
    texts: List(Struct({ file: Text, change: Text })),
    numbers: Sha256,
    kept: Optional(Struct({ owner: Text, identity: Sha256, run: Sha256, places: Sha256 })),
  },
);

export const SET_ASIDE = kind(
  'set-aside',
  1,
  'What `restore` replaced. A file without a hash was not there.',
  {
    files: List(Struct({ file: Text, location: Text, sha256: Optional(Sha256) })),
  },
);

export const DEPOSIT = kind(
  'deposit',
  1,
  'Marks a zip as a deposit. Those that the page of an earlier release saved lack it.',
  { tool: Tool },
);

export type RunTask = Static<typeof RunTask>;
export type RunSource = Static<typeof RunSource>;
export type RunRecord = BodyOf<typeof RUN>;
export type Places = BodyOf<typeof PLACES>;
export type Entry = BodyOf<typeof ENTRY>;
export type SetAside = BodyOf<typeof SET_ASIDE>;
