import { InputError } from '../../lib/errors.js';
import type { Kind } from '../../schemas/source/common.js';
import { firstViolation } from './validation.js';

/** Adds the format's name and version, and checks the value against its schema. */
export function encode<Body>(kind: Kind<Body>, body: Body): string {
  const value = { kind: kind.name, version: kind.version, ...body };
  const violation = firstViolation(kind.schema, value);
  if (violation) throw new Error(`Invalid ${kind.name}: ${violation.instancePath} ${violation.message}`);
  return JSON.stringify(value);
}

export function decode<Body>(kind: Kind<Body>, bytes: Buffer, file: string, advice: string): Body {
  let value: { version?: unknown } | null;
  try {
    value = JSON.parse(bytes.toString()) as typeof value;
  } catch {
    throw new InputError(`${file}: it is not valid JSON. ${advice}`);
  }
  if (typeof value?.version === 'number' && value.version > kind.version) {
    throw new InputError(
      `${file}: it has format version ${value.version}, written by a newer medlatin. Upgrade medlatin.`,
    );
  }
  const violation = firstViolation(kind.schema, value);
  if (!violation) return value as Body;
  throw new InputError(
    `${file}: not a valid ${kind.name}: ${violation.instancePath || 'it'} ${violation.message}. ${advice}`,
  );
}
