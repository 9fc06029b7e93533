import fs from 'node:fs';
import type { ErrorObject } from 'ajv';
import { aboutFile, InputError } from '../../lib/errors.js';
import { nearestNames } from '../../lib/general/suggestions.js';
import { lineAt } from '../../lib/input/warning.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { firstViolation } from '../../pipeline/store/validation.js';

const LONGEST_QUOTE = 60;

interface SchemaFacts {
  type?: string;
  description?: string;
  const?: unknown;
  properties?: Record<string, SchemaFacts>;
}

/** Reads a JSON file that a person wrote. A mistake is reported with its key, what was expected and what was found. */
export const readSettingsFile = <Value>(file: string, schema: object): Value =>
  parseSettings(fs.readFileSync(file), displayPath(file), schema);

export function parseSettings<Value>(bytes: Buffer, shownAs: string, schema: object): Value {
  return aboutFile(shownAs, () => {
    const value = parse(bytes);
    const violation = firstViolation(schema, value);
    if (violation) throw new InputError(describeViolation(violation));
    return value as Value;
  });
}

export function describeViolation(violation: ErrorObject): string {
  const { keyword, instancePath, data } = violation;
  const params = violation.params as Record<string, string>;
  const schema = violation.parentSchema as SchemaFacts;
  const keyOf = (child?: string): string =>
    `${instancePath}${child ? `/${child}` : ''}`
      .replace(/\/(\d+)/g, '[$1]')
      .replaceAll('/', '.')
      .slice(1) || 'the top level';
  if (keyword === 'additionalProperties') {
    const nearest = nearestNames(params.additionalProperty, Object.keys(schema.properties!));
    return `${keyOf(params.additionalProperty)}: expected a known key, found "${params.additionalProperty}". The nearest are ${nearest}.`;
  }
  if (keyword === 'required') {
    const missing = schema.properties![params.missingProperty];
    const expected = missing.const === undefined ? withArticle(missing.type!) : JSON.stringify(missing.const);
    return `${keyOf(params.missingProperty)}: expected ${expected}, found nothing. Add this key.`;
  }
  const found = JSON.stringify(data);
  return `${keyOf()}: expected ${expectation(violation, schema)}, found ${found.length > LONGEST_QUOTE ? `${found.slice(0, LONGEST_QUOTE)}…` : found}.`;
}

function expectation({ keyword, params, message }: ErrorObject, schema: SchemaFacts): string {
  if (keyword === 'type') return withArticle(String(params.type));
  if (keyword === 'enum')
    return `one of ${(params.allowedValues as string[]).map((value) => `"${value}"`).join(', ')}`;
  if (keyword === 'const') return JSON.stringify(params.allowedValue);
  if (keyword === 'pattern' && schema.description) return schema.description;
  if (keyword === 'uniqueItems') return 'a list without repeats';
  if (keyword === 'minItems') return 'a list with at least one item';
  if (keyword === 'minLength') return 'a string that is not empty';
  return 'comparison' in params
    ? `a number ${params.comparison} ${params.limit}`
    : `a value that ${message?.toLowerCase()}`;
}

const withArticle = (type: string): string => `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`;

function parse(bytes: Buffer): unknown {
  // Windows tools write UTF-16, or put a byte order mark before UTF-8; the decoder drops the mark.
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    const [cause, position] = (error as Error).message.split(/(?: in JSON)? at position /);
    const where = position ? ` on line ${lineAt(text, parseInt(position))}` : '';
    throw new InputError(
      `expected JSON, found a mistake${where}: ${cause.replace(/\s+/g, ' ')}. Check its commas, quotes and brackets.`,
    );
  }
}
