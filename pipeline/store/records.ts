import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { RECORD, type TaskRecord } from '../../schemas/source/bookkeeping.js';
import { readIfPresent, writeAtomically } from '../files/atomic.js';
import { hashOf } from '../files/hash.js';
import { decode, encode } from './formats.js';

type Unsealed = Omit<TaskRecord, 'checksum'>;

const checksumOf = (key: string, { outputs, files }: Unsealed): string => hashOf({ key, outputs, files });

/** Finished tasks, filed under their key: the hash of their fingerprint. A record is written after all its files. */
export class RecordStore {
  readonly folder: string;

  constructor(workFolder: string) {
    this.folder = path.join(workFolder, 'artifacts', 'records');
  }

  path(key: string): string {
    return path.join(this.folder, `${key}.json`);
  }

  put(record: Unsealed): void {
    const key = hashOf(record.fingerprint);
    writeAtomically(this.path(key), encode(RECORD, { ...record, checksum: checksumOf(key, record) }));
  }

  /** A damaged record counts as none. */
  get(key: string): TaskRecord | undefined {
    const bytes = readIfPresent(this.path(key));
    try {
      const record = bytes && decode(RECORD, bytes, key, '');
      const isSound =
        record && hashOf(record.fingerprint) === key && record.checksum === checksumOf(key, record);
      return isSound ? record : undefined;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}
