import { setFlagsFromString } from 'node:v8';
import { fs } from 'zx';
import { bytecodePath, readCode, scriptOf } from '../pipeline/files/bytecode.js';

/** Writes dist/bytecode/. */
export function writeBytecode(files: string[]): void {
  fs.emptyDirSync('dist/bytecode');
  for (const code of files.map(readCode)) {
    // Or each function would wait for its first call. The bytecode is then saved under the usual flags.
    setFlagsFromString('--no-lazy');
    const script = scriptOf(code);
    setFlagsFromString('--lazy');
    fs.writeFileSync(bytecodePath(code), script.createCachedData());
  }
}
