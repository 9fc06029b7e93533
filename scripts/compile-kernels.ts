// The compiler runs as a command: its type declarations would loosen those of Array for the whole project.
import { execaNode } from 'execa';
import { fs, os, path } from 'zx';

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
export async function compileKernels(folder: string): Promise<void> {
  const files = await fs.readdir(`${folder}/assembly`);
  const code = files.map((file) => fs.readFileSync(`${folder}/assembly/${file}`, 'utf8')).join('');
  const scratch = await fs.mkdtemp(path.join(os.tmpdir(), 'medlatin-kernels-'));
  const compile = async (file: string): Promise<void> => {
    const binary = path.join(scratch, `${file}.wasm`);
    await execaNode(
      'node_modules/assemblyscript/bin/asc.js',
      [`${folder}/assembly/${file}`, '--outFile', binary, ...OPTIONS],
      { nodeOptions: [] },
    );
    await fs.outputFile(
      `${folder}/compiled/${file}`,
      `export default '${await fs.readFile(binary, 'base64')}';\n`,
    );
  };
  try {
    await Promise.all(
      files.filter((name) => !code.includes(`from './${path.parse(name).name}'`)).map(compile),
    );
  } finally {
    await fs.remove(scratch);
  }
}
