import fs from 'node:fs';
import { execa } from 'execa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { copyOfProject } from '../support/checkout.js';

test('the kernels compile, and the tests start, with no shell on the PATH', async () => {
  const project = copyOfProject({ isBuilt: true });
  project.remove('lib/numeric/compiled');
  project.write('tests/one.test.ts', "import { test } from 'uvu';\ntest('one', () => {});\ntest.run();\n");
  project.write(
    'compile.ts',
    "import { compileKernels } from './scripts/compile-kernels.js';\nawait compileKernels('lib/numeric');\n",
  );
  const node = (file) =>
    execa(process.execPath, ['--import', 'tsx', file], {
      cwd: project.dir,
      env: { PATH: project.path('docs') },
    });
  await node('compile.ts');
  assert.ok(fs.existsSync(project.path('lib/numeric/compiled/dense.ts')));
  assert.match((await node('scripts/test.ts')).stdout, '1 passed, 0 failed');
});

test.run();
