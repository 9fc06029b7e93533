import type { TSchema } from '@sinclair/typebox';
import { Errors } from '@sinclair/typebox/errors';
import { InputError } from '../errors.js';
import { nearestNames } from './suggestions.js';

/** Returns the function with its arguments checked. The one called `options` may have unknown keys, which get a warning. */
export function checked<Args extends unknown[], Result>(
  call: (...args: Args) => Result,
  schemas: Record<string, TSchema>,
): (...args: Args) => Result {
  return (...args) => {
    const unknown = Object.entries(schemas).flatMap(([name, schema], place) => {
      if (name === 'options' && args[place] === undefined) return [];
      assertFits(name, schema, args[place]);
      return name === 'options'
        ? unknownOptions(args[place] as object, Object.keys(schema.properties as object))
        : [];
    });
    for (const { message } of unknown) {
      if (globalThis.process) process.emitWarning(message, 'MedlatinWarning');
      else console.warn(message);
    }
    const result = call(...args);
    for (const answer of unknown.length > 0 ? [result].flat() : [])
      (answer as { warnings?: object[] }).warnings?.unshift(...unknown);
    return result;
  };
}

function assertFits(name: string, schema: TSchema, value: unknown): void {
  const error = Errors(schema, value).First();
  if (!error) return;
  const key = `${name}${error.path}`
    .replace(/^options\//, '')
    .replace(/\/(\d+)/g, '[$1]')
    .replaceAll('/', '.');
  const expected =
    error.schema.description ??
    `${/^[aeiou]/.test(error.schema.type as string) ? 'an' : 'a'} ${error.schema.type}`;
  const found =
    typeof error.value === 'object' && error.value
      ? Array.isArray(error.value)
        ? 'an array'
        : 'an object'
      : typeof error.value === 'string'
        ? `"${error.value.slice(0, 60)}"`
        : String(error.value);
  throw new InputError(`${key}: expected ${expected}, found ${found}.`);
}

const unknownOptions = (
  options: object,
  known: string[],
): { file: string; code: string; message: string }[] =>
  Object.keys(options)
    .filter((key) => !known.includes(key))
    .map((key) => ({
      file: 'options',
      code: 'unknown-option',
      message: `"${key}" is no option, and is ignored. The nearest are ${nearestNames(key, known)}`,
    }));
