import { createRequire } from 'node:module';
import path from 'node:path';
import type { Ajv, ErrorObject } from 'ajv';
import { readIfPresent } from '../files/atomic.js';
import { sha256 } from '../files/hash.js';
import { exportsOf, PACKAGE_FOLDER } from '../files/installation.js';

type Check = (value: unknown) => boolean;

const load = createRequire(import.meta.url);
let ajv: Ajv | undefined;
const built = new Map<object, Check | undefined>();

/** Where the build puts ajv's code for a schema. Named by the schema's content, so that it cannot be stale. */
export const validatorPath = (schema: object): string =>
  path.join(PACKAGE_FOLDER, 'dist', 'validators', `${sha256(JSON.stringify(schema)).slice(0, 16)}.cjs`);

/** No fingerprint holds a validator, so it carries its own hash, and one that was damaged is not run. */
export const sealed = (code: string): string => `// ${sha256(code)}\n${code}`;

/** The first way in which a value breaks its schema. */
export function firstViolation(schema: object, value: unknown): ErrorObject | undefined {
  // Loading ajv and compiling would take a fifth of a short run, so they are left for values that need explaining.
  if (builtCheck(schema)?.(value)) return undefined;
  // The schemas are ours and are checked by the tests, so each process can skip that.
  ajv ??= new (load('ajv') as { Ajv: typeof Ajv }).Ajv({ verbose: true, validateSchema: false, meta: false });
  const validate = ajv.compile(schema);
  return validate(value) ? undefined : validate.errors![0];
}

function builtCheck(schema: object): Check | undefined {
  if (!built.has(schema)) {
    const file = validatorPath(schema);
    const code = readIfPresent(file)?.toString() ?? '';
    const isIntact = code === sealed(code.slice(code.indexOf('\n') + 1));
    built.set(schema, isIntact ? (exportsOf(code, file) as Check) : undefined);
  }
  return built.get(schema);
}
