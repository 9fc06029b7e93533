// Windows of one length that move along a text.
import { InputError } from '../errors.js';
import { counted, whole } from '../general/phrases.js';
import { setting } from '../general/settings.js';
import { range } from '../numeric/elementary.js';

/** The least and the most. No shorter text gets a ratio. */
export const WINDOW_RANGES = { window: [50, 1e6], windowStep: [1, 1e6] } as const;

const MAX_WINDOWS = 2000;

/** In words: each window's length, and how far it starts after the one before. */
export interface Windowing {
  window?: number;
  windowStep?: number;
}

export const areChosen = ({ window, windowStep }: Windowing): boolean =>
  window !== undefined || windowStep !== undefined;

/** The first word of each whole window, from 0. One window shows no change, so then there are none. */
export function windowStarts(words: number, { window, windowStep }: Required<Windowing>): number[] {
  const count = Math.floor((words - window) / windowStep) + 1;
  return count < 2 ? [] : range(count).map((place) => place * windowStep);
}

/** Throws an InputError, worded to follow the text's name. */
export function assertFewWindows(words: number, { window, windowStep }: Required<Windowing>): void {
  const least = Math.floor((words - window) / MAX_WINDOWS) + 1;
  if (windowStep < least)
    throw new InputError(
      `with a step of ${counted(windowStep, 'word')} it has over ${whole(MAX_WINDOWS)} windows, which is the limit. Raise ${setting('windowStep')} to ${least} or more.`,
    );
}

export const noWindowsWarning = (
  file: string,
  words: number,
): { file: string; code: string; message: string } => ({
  file,
  code: 'too-short-for-windows',
  message: `has ${counted(words, 'word')}, too few for two windows, so nothing is shown along it. Lower ${setting('window')} or ${setting('windowStep')}`,
});
