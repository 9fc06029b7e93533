// The options that say what to count and in which windows, which explore and the methods share.
import path from 'node:path';
import type { Command } from 'commander';
import { type Counting, COUNTING_RANGES } from '../lib/frequencies/counting.js';
import { WINDOW_RANGES } from '../lib/text/sliding-windows.js';
import { expandHome } from '../pipeline/files/walk.js';
import { wholeNumber } from './options.js';

export type CountingFlags = Counting<string>;

/** The two strings begin the help of the options that choose words, and of those for n-grams. */
export const withCounting = (command: Command, [forWords, forNgrams] = ['', '']): Command =>
  command
    .option('--word-list <file>', `${forWords}count only the words in this file`)
    .option('--stop-list <file>', `${forWords}do not count the words in this file`)
    .option(
      '--culling <percent>',
      `${forWords}count only what is in at least this share of the texts`,
      wholeNumber(...COUNTING_RANGES.culling),
    )
    .option(
      '--char-ngrams <n>',
      `${forNgrams}count runs of n characters, in place of words`,
      wholeNumber(...COUNTING_RANGES.charNgrams),
    )
    .option(
      '--word-ngrams <n>',
      `${forNgrams}count runs of n words, in place of single ones`,
      wholeNumber(...COUNTING_RANGES.wordNgrams),
    );

export const withWindows = (command: Command, usual: { window: string; step: string }): Command =>
  command
    .option(
      '--window <n>',
      `the words in each window along a disputed text (default: ${usual.window})`,
      wholeNumber(...WINDOW_RANGES.window),
    )
    .option(
      '--window-step <n>',
      `the words from one window's start to the next (default: ${usual.step})`,
      wholeNumber(...WINDOW_RANGES.windowStep),
    );

export const countingKeys = ({
  wordList,
  stopList,
  culling,
  charNgrams,
  wordNgrams,
}: CountingFlags): CountingFlags => ({
  wordList: located(wordList),
  stopList: located(stopList),
  culling,
  charNgrams,
  wordNgrams,
});

const located = (file?: string): string | undefined =>
  file === undefined ? file : path.resolve(expandHome(file));
