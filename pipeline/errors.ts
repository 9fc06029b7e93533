import { InputError } from '../lib/errors.js';
import { setting } from '../lib/general/settings.js';

/** A wrong flag or argument: exit status 2. */
export class UsageError extends InputError {}

const ADVICE: Record<string, string> = {
  ENOSPC:
    'the disk is full. Free some space (`medlatin gc` drops old artifacts) and run again; finished work is kept',
  EDQUOT:
    'the disk quota is used up. Free some space (`medlatin gc` drops old artifacts) and run again; finished work is kept',
  EFBIG:
    'the file is larger than this system allows. Raise the limit (ulimit -f) and run again; finished work is kept',
  EACCES: 'permission denied. Change its permissions, or choose another place',
  EPERM: 'permission denied. Change its permissions, or choose another place',
  EBUSY: 'it cannot be replaced. Close the program that has it open, or check its permissions, and run again',
  EROFS: `the file system is read-only. Choose another work folder with ${setting('dir')}`,
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'a part of this path is a file, not a folder. Check the path',
  EEXIST: 'a file stands where a folder is needed. Move it, or choose another place',
  EISDIR: 'this is a folder, not a file. Check the path',
  ELOOP: 'its links go round in a circle. Remove the link',
  ENAMETOOLONG: 'the name is too long. Shorten it',
};

export const errorCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;

/** One line for faults of the input or the machine. Only a bug gets a stack trace. */
export function describeError(error: unknown): string {
  if (error instanceof InputError) return error.message;
  const advice = ADVICE[errorCode(error) ?? ''];
  if (advice) return `${(error as NodeJS.ErrnoException).path ?? 'Cannot write'}: ${advice}.`;
  return `Internal error; please report it.\n${error instanceof Error ? error.stack : String(error)}`;
}
