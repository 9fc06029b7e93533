// What the window and a worker say to each other.
import type { StageProgress } from '../pipeline/progress/tracker.js';
import type { Bytes, Desk, Drop, Held, Library, Shelf } from './desk.js';

export type Zone = 'corpus' | 'texts' | 'library';

/** What was dropped at once, read without regard to what is on the desk. */
export interface Arrival {
  study?: Desk;
  library?: Library;
  drops?: Drop[];
  tables?: Held[];
  texts?: Held[];
  remarks?: string[];
  refusals?: string[];
}

export interface ListedFile {
  id: string;
  name: string;
  author: string;
  /** The user typed its author, or listed it in a table. */
  isNamedByUser?: boolean;
  /** Kept. */
  words?: number;
  warnings: string[];
  /** Why it cannot be read. */
  problem?: string;
  /** Why the commands pass it over. */
  skipped?: string;
  isUsed: boolean;
}

export interface ListedTable {
  id: string;
  name: string;
  /** How many of the known files it names. */
  files: number;
  problems: string[];
}

export interface DeskSurvey {
  corpus: ListedFile[];
  tables: ListedTable[];
  texts: ListedFile[];
  candidates: string[];
  /** On the corpus as a whole, and on files that are no texts. */
  notes: string[];
}

export interface ShownText {
  name: string;
  text: string;
  levelled: string;
}

export interface Answer {
  /** The report's folder. */
  files: Map<string, Bytes>;
  notices: string[];
  ran: number;
  cached: number;
  seconds: number;
}

export interface Services {
  /** No zone if it was dropped beside them. */
  receive(dropped: Held[], zone?: Zone): Promise<Arrival>;
  survey(desk: Desk): DeskSurvey;
  reading(desk: Desk, id: string): ShownText;
  /** The files of the desk's study, by their paths in its folder. */
  study(desk: Desk): Held[];
  answer(study: Held[]): Promise<Answer>;
  studyZip(desk: Desk, report?: Answer['files']): Bytes;
  zip(files: Map<string, Bytes>): Bytes;
}

export interface Progress {
  /** So far, in this request. */
  filesRead?: number;
  stages?: Record<string, StageProgress>;
  secondsLeft?: number;
}

/** `stored` is finished work, by its place on the disk. */
export type Contents = { shelved: Shelf } | { stored: Map<string, Bytes> };

export type ToWorker = { call: number; service: keyof Services; args: unknown[] } | Contents;

export type FromWorker =
  { call: number; result: unknown } | { call: number; error: string } | { progress: Progress } | Contents;
