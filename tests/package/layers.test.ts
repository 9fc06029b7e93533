import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT } from '../support/needs.js';

const eslint = new ESLint({ cwd: ROOT, overrideConfig: typescript.configs.disableTypeChecked });

async function isRefused(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.some(({ ruleId }) => ruleId.startsWith('no-restricted-'));
}

for (const [file, module, expected] of [
  ['plan/a.ts', '../stages/names.js', false],
  ['plan/a.ts', '../cli/options.js', true],
  ['stages/report/sections/a.ts', '../../evaluate/plan.js', true],
  ['pipeline/store/a.ts', '../../stages/names.js', true],
  ['pipeline/store/a.ts', '../../lib/text/words.js', true],
  ['pipeline/store/a.ts', '../../lib/general/phrases.js', false],
  ['pipeline/files/a.ts', '../store/store.js', true],
  ['schemas/source/a.ts', '../../pipeline/errors.js', true],
  ['lib/text/a.ts', 'node:fs', true],
]) {
  test(`${file} ${expected ? 'may not' : 'may'} import ${module}, not even for a type`, async () => {
    for (const code of [
      `import '${module}';`,
      `export type { A } from '${module}';`,
      `export type A = import('${module}').A;`,
      `await import('${module}');`,
    ])
      assert.is(await isRefused(file, code), expected, code);
  });
}

test('no file imports one that leads back to it, not even for a type', async () => {
  const rulesOf = async (code) =>
    (await eslint.lintText(code, { filePath: 'plan/corpus/choose-source.ts' }))[0].messages.map(
      ({ ruleId }) => ruleId,
    );
  assert.equal(await rulesOf("export type { A } from './fetch.js';"), ['imports/no-cycles']);
  assert.equal(await rulesOf("export type { A } from '../run-study.js';"), ['imports/no-cycles']);
  assert.equal(await rulesOf("export type { A } from './files.js';"), []);
});

test.run();
