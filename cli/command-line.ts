import path from 'node:path';
import type { Command, Option } from 'commander';
import { displayPath } from '../pipeline/files/walk.js';
import { shownUrl } from '../stages/fetch/sources/download-error.js';
import { isUrl } from '../stages/fetch/sources/location.js';
import { STAGES } from '../stages/names.js';

/** How the work is done and shown, which changes no result. */
const IDLE = ['json', 'jobs', 'keepGoing', 'until', 'restore', 'executor'];
export const SLURM_GROUP = 'With --executor slurm:';

/** The command as a POSIX shell takes it, with the options that were given and bear on the result. */
export function commandLine(command: Command): string {
  // A stage's command runs its study as `run` does.
  const name = STAGES.some((stage) => stage === command.name()) ? 'run' : command.name();
  const given = command.options.filter(
    (option) =>
      command.getOptionValueSource(option.attributeName()) === 'cli' &&
      !IDLE.includes(option.attributeName()) &&
      option.helpGroupHeading !== SLURM_GROUP,
  );
  const flags = given.flatMap((option) => wordsOf(option, command.getOptionValue(option.attributeName())));
  const operands = (command.processedArgs as (string | string[] | undefined)[])
    .flatMap((word) => word ?? [])
    .map(portable);
  const words = operands.some((word) => word.startsWith('-'))
    ? [...flags, '--', ...operands]
    : [...operands, ...flags];
  return ['medlatin', name, ...words].map(quoted).join(' ');
}

function wordsOf({ long, variadic }: Option, value: unknown): string[] {
  if (value === true) return [long!];
  const values = [value].flat() as (string | number)[];
  // A list of numbers is one argument, with commas; a list of names repeats its flag.
  const texts = typeof values[0] === 'number' ? [values.join()] : (values as string[]).map(portable);
  if (texts.some((text) => text.startsWith('-'))) return texts.map((text) => `${long}=${text}`);
  return variadic ? [long!, ...texts] : texts.flatMap((text) => [long!, text]);
}

/** A report is passed on, so it tells no password, and as little of the disk as it can. */
const portable = (word: string): string =>
  isUrl(word) ? shownUrl(word) : path.isAbsolute(word) ? displayPath(word) : word;

/** A further command in the same work folder, to be typed. */
export const commandFor = (words: string[], dir: string): string =>
  ['medlatin', ...words, ...(dir === '.' ? [] : ['--dir', dir])].map(quoted).join(' ');

export const quoted = (word: string): string =>
  /^[\p{L}\p{N}_/.,:=+@%-]+$/u.test(word) && !word.startsWith('=')
    ? word
    : `'${word.replaceAll("'", `'\\''`)}'`;
