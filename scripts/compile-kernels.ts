import asc from 'assemblyscript/asc';
import { fs, path } from 'zx';

const FOLDER = 'lib/learners/kernels';
const OPTIONS = [
  '-O3',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--noAssert',
  '--use',
  'abort=',
  '--initialMemory',
  '1',
];

/** Compiles each AssemblyScript file that no other imports into a module that holds its bytes. */
export async function compileKernels(): Promise<void> {
  const files = await fs.readdir(`${FOLDER}/assembly`);
  const code = files.map((file) => fs.readFileSync(`${FOLDER}/assembly/${file}`, 'utf8')).join('');
  for (const file of files.filter((name) => !code.includes(`from './${path.parse(name).name}'`))) {
    const source = `${FOLDER}/assembly/${file}`;
    let base64 = '';
    const { error } = await asc.main([source, '--outFile', 'kernel.wasm', ...OPTIONS], {
      stderr: process.stderr,
      writeFile: (_name, bytes) => void (base64 = Buffer.from(bytes).toString('base64')),
    });
    if (error) throw new Error(`${source} does not compile.`);
    await fs.outputFile(`${FOLDER}/compiled/${file}`, `export default '${base64}';\n`);
  }
}
