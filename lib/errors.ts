const MARK = Symbol.for('medlatin.InputError');

/** A fault in what the user supplied. Its message is complete, so it is shown without a stack trace. */
export class InputError extends Error {
  override name = 'InputError';
  readonly [MARK] = true;

  /** Each plugin's bundle has a copy of this class, and its errors must count too. */
  static override [Symbol.hasInstance](value: unknown): value is InputError {
    return this === InputError
      ? value instanceof Error && MARK in value
      : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }
}

/** Says more about an InputError, where more is known. */
export function reworded<Result>(reword: (message: string) => string, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw error instanceof InputError ? new InputError(reword(error.message)) : error;
  }
}

/** Puts a file's name in front of what went wrong in reading it. */
export const aboutFile = <Result>(file: string, read: () => Result): Result =>
  reworded((message) => `${file}: ${message}`, read);
