import { InputError } from '../../lib/errors.js';
import type { TypedArray } from '../../lib/general/packing.js';
import type { Kind } from '../../schemas/source/common.js';
import type { Content } from '../files/atomic.js';
import { bundleHash, bundlePath, importBundle } from '../files/installation.js';
import { encode } from '../store/formats.js';
import { encodeNpy } from '../store/npy.js';
import type { ObjectStore } from '../store/objects.js';
import type { Job } from '../tasks/task.js';

/** A step's file exports one, as `run`. It returns its outputs by name. */
export type Step<Params, Context = undefined> = (
  params: Params,
  io: TaskIo,
  context: Context,
) => Promise<Record<string, string>> | Record<string, string>;

/** A task's only way to the store, which notes what it writes. */
export class TaskIo {
  readonly written = new Set<string>();

  constructor(
    readonly objects: ObjectStore,
    private readonly job: Job,
    readonly notify: (message: string) => void,
  ) {}

  /** The name in the store of one of the task's inputs. */
  input(name: string): string {
    return this.job.fingerprint.inputs[name];
  }

  /** The names of the inputs that were planned as `numbered(name, …)`. */
  list(name: string): string[] {
    const names: string[] = [];
    while (this.input(`${name} ${names.length}`)) names.push(`${name} ${names.length}`);
    return names;
  }

  read<Body>(kind: Kind<Body>, input: string): Body {
    return this.objects.artifact(kind, this.input(input));
  }

  write<Body>(kind: Kind<Body>, body: Body): string {
    return this.writeFile('json', encode(kind, body));
  }

  writeArray(array: TypedArray): string {
    return this.writeFile('npy', ...encodeNpy(array));
  }

  writeFile(extension: string, ...parts: Content[]): string {
    const name = this.objects.put(extension, ...parts);
    this.written.add(name);
    return name;
  }

  async load<Exports>(bundle: string): Promise<Exports> {
    const exports = await importBundle<Exports>(bundle);
    this.assertCode(bundle);
    return exports;
  }

  /** A rebuild during a run must not file new code's output under the old code's hash. */
  assertCode(bundle: string): void {
    if (bundleHash(bundle) === this.job.fingerprint.code[bundle]) return;
    throw new InputError(
      `${bundlePath(bundle)}: this is not the code that the task was planned with. Start the run again, or make the list of tasks again with \`medlatin ${this.job.fingerprint.stage} --list\`.`,
    );
  }
}
