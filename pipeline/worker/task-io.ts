import { InputError } from '../../lib/errors.js';
import type { TypedArray } from '../../lib/general/packing.js';
import type { Kind } from '../../schemas/source/common.js';
import type { Content } from '../files/atomic.js';
import { bundleHash, bundlePath, importBundle } from '../files/installation.js';
import { encode } from '../store/formats.js';
import { encodeNpy } from '../store/npy.js';
import type { ObjectStore } from '../store/objects.js';
import type { Job, Ref, Stored } from '../tasks/task.js';

export type AllStored<Named> = { [Name in keyof Named]: StoredOne<Named[Name]> };
type StoredOne<Holds> = Holds extends (infer Each)[]
  ? Listed<Each>
  : Holds extends undefined
    ? undefined
    : Stored<Holds>;
/** Only `io.list` can read it. */
type Listed<Holds> = { each: Holds };

/** A step's file exports one, as `run`. `Inputs` and `Outputs` say what kind of artifact each name holds. */
export type Step<Params, Inputs, Outputs, Context = undefined> = (
  params: Params,
  io: Io<Inputs>,
  context: Context,
) => Promise<AllStored<Outputs>> | AllStored<Outputs>;

export type Io<Inputs> = TaskIo & { inputs: AllStored<Inputs> };

/** A task's only way to the store, which notes what it writes. */
export class TaskIo {
  readonly written = new Set<string>();

  constructor(
    readonly objects: ObjectStore,
    private readonly job: Job,
    readonly notify: (message: string) => void,
  ) {}

  get inputs(): object {
    return this.job.fingerprint.inputs;
  }

  follow<Holds>(input: Ref<Holds>): Stored<Holds> {
    return this.job.fingerprint.inputs[input] as Stored<Holds>;
  }

  list<Inputs, Name extends keyof Inputs & string>(
    this: TaskIo & { inputs: Inputs },
    name: Name,
  ): (Inputs[Name] extends Listed<infer Holds> ? Stored<Holds> : never)[] {
    const { inputs } = this.job.fingerprint;
    const names: string[] = [];
    while (inputs[`${name} ${names.length}`]) names.push(inputs[`${name} ${names.length}`]);
    return names as never[];
  }

  read<Body>(kind: Kind<Body>, input: Stored<Kind<NoInfer<Body>>>): Body {
    return this.objects.artifact(kind, input);
  }

  readAt<Body>(kind: Kind<Body>, input: Ref<Kind<NoInfer<Body>>>): Body {
    return this.read(kind, this.follow(input));
  }

  write<Body>(kind: Kind<Body>, body: Body): Stored<Kind<Body>> {
    return this.writeFile('json', encode(kind, body)) as Stored<Kind<Body>>;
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
    // A name from a stranger's record must not lead to a file that is no bundle of ours.
    if (!Object.hasOwn(this.job.fingerprint.code, bundle))
      throw new InputError(`${bundle}: the task names no such code.`);
    const exports = await importBundle<Exports>(bundle);
    this.assertCode(bundle);
    return exports;
  }

  /** A rebuild during a run must not file new code's output under the old code's hash. */
  assertCode(bundle: string, planned = bundle): void {
    if (bundleHash(bundle) === this.job.fingerprint.code[planned]) return;
    throw new InputError(
      `${bundlePath(bundle)}: this is not the code that the task was planned with. Start the run again, or make the list of tasks again with \`medlatin ${this.job.fingerprint.stage} --list\`.`,
    );
  }
}
