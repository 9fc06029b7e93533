// What the window and the worker say to each other.
import type { StageProgress } from '../pipeline/progress/tracker.js';
import type { Desk, Held } from './desk.js';

export type Zone = 'corpus' | 'texts' | 'library';

export interface ListedFile {
  id: string;
  name: string;
  author: string;
  /** Kept. */
  words?: number;
  warnings: string[];
  /** Why it cannot be read. */
  problem?: string;
  /** Why the commands pass it over. */
  skipped?: string;
  isUsed: boolean;
}

export interface DeskSurvey {
  /** Of the corpus. */
  name: string;
  corpus: ListedFile[];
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
  files: Map<string, Blob>;
  notices: string[];
  ran: number;
  cached: number;
  seconds: number;
}

export interface Services {
  /** No desk if nothing was taken in. `isWhole` if it is a saved study. */
  receive(
    desk: Desk,
    zone: Zone,
    dropped: Held[],
  ): Promise<{ desk?: Desk; isWhole?: boolean; refusals: string[] }>;
  survey(desk: Desk): DeskSurvey;
  reading(desk: Desk, id: string): ShownText;
  answer(desk: Desk): Promise<Answer>;
  studyZip(desk: Desk, report?: Answer['files']): Blob;
  zip(files: Map<string, Blob>): Blob;
}

export interface Progress {
  /** So far, in this request. */
  filesRead?: number;
  stages?: Record<string, StageProgress>;
  secondsLeft?: number;
}

export type ToWorker =
  | { call: number; service: keyof Services; args: unknown[] }
  /** The work of an earlier worker. */
  | { stored: Map<string, Blob> };

export type FromWorker =
  | { call: number; result: unknown }
  | { call: number; error: string }
  | { progress: Progress }
  | { stored: Map<string, Blob> };
