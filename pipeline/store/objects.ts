import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import type { TypedArray } from '../../lib/general/packing.js';
import type { Kind } from '../../schemas/source/common.js';
import { errorCode } from '../errors.js';
import { type Content, readIfPresent, writeAtomically } from '../files/atomic.js';
import { sha256 } from '../files/hash.js';
import { decode } from './formats.js';
import { decodeNpy } from './npy.js';

const REBUILD = 'Run again to rebuild it.';
const chunk = Buffer.allocUnsafeSlow(256 * 1024);

export const hashIn = (name: string): string => name.slice(0, 64);

/** Files named by the SHA-256 of their content. No read trusts the name. */
export class ObjectStore {
  readonly folder: string;

  constructor(
    workFolder: string,
    private readonly lender?: ObjectStore,
  ) {
    this.folder = path.join(workFolder, 'artifacts', 'objects');
  }

  path(name: string): string {
    return path.join(this.folder, name.slice(0, 2), name);
  }

  /** Also repairs a damaged file of the same name. */
  put(extension: string, ...parts: Content[]): string {
    const name = `${sha256(...parts)}.${extension}`;
    if (!this.isIntact(name)) writeAtomically(this.path(name), ...parts);
    return name;
  }

  bytes(name: string): Buffer {
    const bytes = readIfPresent(this.path(name));
    if (!bytes && this.lender) return this.lender.bytes(name);
    if (bytes && sha256(bytes) === hashIn(name)) return bytes;
    throw new InputError(
      `${this.path(name)}: this artifact was ${bytes ? 'changed' : 'deleted'} during the run. ${REBUILD}`,
    );
  }

  artifact<Body>(kind: Kind<Body>, name: string): Body {
    return decode(kind, this.bytes(name), this.path(name), REBUILD);
  }

  array<Values extends TypedArray>(name: string): Values {
    return decodeNpy(this.bytes(name)) as Values;
  }

  isIntact(name: string): boolean {
    let descriptor: number;
    try {
      descriptor = fs.openSync(this.path(name), 'r');
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return false;
      throw error;
    }
    try {
      const hash = createHash('sha256');
      for (let size; (size = fs.readSync(descriptor, chunk)) > 0;) hash.update(chunk.subarray(0, size));
      return hash.digest('hex') === hashIn(name);
    } finally {
      fs.closeSync(descriptor);
    }
  }
}
