import * as Type from '@sinclair/typebox';
import type { StudyCorpus, StudyFile } from './study.js';

/** Keys of a study, as they took effect. A file stands by its name alone, so that results do not depend on where it lies. */
export type StatedSettings = Omit<StudyFile, 'version' | 'corpora' | 'pairs' | 'explore' | 'functionWords'> &
  Omit<NonNullable<StudyFile['explore']>, 'functionWords'> & {
    /** In exploring, true stands for the paper's list. */
    functionWords?: string[] | boolean;
    corpora?: Omit<StudyCorpus, 'path'>[];
    pairs?: { first: string; second: string; without: string[] }[];
    /** The part of the study that flags chose. */
    chosen?: Record<string, string[]>;
  };

export const SETTINGS_MEANING =
  'Every key of the study that bears on these results, defaults included; see study.schema.json.';

export const StatedSettings = Type.Unsafe<StatedSettings>({ type: 'object', description: SETTINGS_MEANING });
