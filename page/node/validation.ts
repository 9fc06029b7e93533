// Stands in for pipeline/store/validation.ts, which compiles a schema to explain a fault. The page's policy allows no new code.
import type { ValidateFunction } from 'ajv';
import { validators } from 'built:validators';
import { sha256 } from '../../pipeline/files/hash.js';
import type * as Original from '../../pipeline/store/validation.js';

const known = new Map<object, ValidateFunction>();

export const firstViolation: typeof Original.firstViolation = (schema, value) => {
  if (!known.has(schema)) known.set(schema, validators[sha256(JSON.stringify(schema))]());
  const validate = known.get(schema)!;
  return validate(value) ? undefined : validate.errors![0];
};
