import { Ajv, type ErrorObject } from 'ajv';

// The schemas are ours and are checked by the tests, so each process can skip that.
const ajv = new Ajv({ verbose: true, validateSchema: false, meta: false, code: { optimize: false } });

/** The first way in which a value breaks its schema. */
export function firstViolation(schema: object, value: unknown): ErrorObject | undefined {
  const validate = ajv.compile(schema);
  return validate(value) ? undefined : validate.errors![0];
}
