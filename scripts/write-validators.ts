import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { build } from 'esbuild';
import { fs } from 'zx';
import { sealed, validatorPath } from '../pipeline/store/validation.js';
import { SCHEMAS } from '../schemas/source/all.js';
import { Fingerprint } from '../schemas/source/bookkeeping.js';

/** Compiles each schema ahead of time, into a file that needs no library. */
export async function writeValidators(): Promise<void> {
  fs.emptyDirSync('dist/validators');
  const ajv = new Ajv({ messages: false, code: { source: true } });
  for (const schema of [...Object.values(SCHEMAS), Fingerprint]) {
    const { outputFiles } = await build({
      stdin: { contents: standalone(ajv, ajv.compile(schema)), resolveDir: '.' },
      write: false,
      bundle: true,
      format: 'cjs',
      minify: true,
      logLevel: 'error',
    });
    fs.writeFileSync(validatorPath(schema), sealed(outputFiles[0].text));
  }
}
