import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { RUN_LOG, type RunLog, type TaskRecord } from '../../schemas/source/bookkeeping.js';
import { readIfPresent, writeIfChanged } from '../files/atomic.js';
import { decode, encode } from './formats.js';
import { ObjectStore } from './objects.js';
import { RecordStore } from './records.js';

/** The `artifacts` folder of a work folder. */
export class Store {
  readonly folder: string;
  readonly logFolder: string;
  readonly objects: ObjectStore;
  readonly records: RecordStore;
  /** Many tasks may name one large file. Whoever reads it checks it again. */
  private readonly intact = new Set<string>();

  /** `lender` is another work folder, whose files can be read here too. */
  constructor(
    readonly workFolder: string,
    lender?: string,
  ) {
    this.folder = path.join(workFolder, 'artifacts');
    this.logFolder = path.join(this.folder, 'runs');
    this.objects = new ObjectStore(workFolder, lender === undefined ? undefined : new ObjectStore(lender));
    this.records = new RecordStore(workFolder);
  }

  /** The task's record, if it and all its files are there and unchanged. */
  finished(key: string): TaskRecord | undefined {
    const record = this.records.get(key);
    return record?.files.every((name) => this.isIntact(name)) ? record : undefined;
  }

  /** The log decides nothing about freshness, so a damaged one is simply begun anew. */
  readLog(name: string): RunLog {
    const bytes = readIfPresent(this.logPath(name));
    try {
      if (bytes) return decode(RUN_LOG, bytes, name, '');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return { finished: {}, started: [], published: [] };
  }

  writeLog(name: string, log: RunLog): void {
    writeIfChanged(this.logPath(name), encode(RUN_LOG, log));
  }

  isIntact(name: string): boolean {
    if (!this.intact.has(name) && this.objects.isIntact(name)) this.intact.add(name);
    return this.intact.has(name);
  }

  private logPath(name: string): string {
    return path.join(this.logFolder, `${name}.json`);
  }
}
