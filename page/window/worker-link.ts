// Calls a worker's services. A step cannot be stopped from outside, so cancelling ends the worker, and its successor gets the finished work.
import type { Bytes, Shelf } from '../desk.js';
import type { FromWorker, Progress, Services, ToWorker } from '../messages.js';

export class Cancelled extends Error {}

const STOPPED =
  'The work stopped, perhaps for want of memory. Try fewer texts, or close other tabs; finished work is kept.';

export class WorkerLink {
  onProgress: (progress: Progress) => void = () => undefined;
  private worker?: Worker;
  /** The ids of the files that this worker has. */
  private readonly handed = new Set<string>();
  private readonly stored = new Map<string, Bytes>();
  private readonly waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  private lastCall = 0;

  constructor(
    private readonly url: string,
    private readonly shelf: Shelf,
  ) {}

  call<Name extends keyof Services>(
    service: Name,
    ...args: Parameters<Services[Name]>
  ): Promise<Awaited<ReturnType<Services[Name]>>> {
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.lastCall, { resolve, reject });
      const worker = (this.worker ??= this.start());
      const shelved = new Map([...this.shelf].filter(([id]) => !this.handed.has(id)));
      for (const id of shelved.keys()) this.handed.add(id);
      worker.postMessage({ shelved } satisfies ToWorker);
      worker.postMessage({ call: this.lastCall, service, args } satisfies ToWorker);
    });
  }

  cancel(reason: Error = new Cancelled()): void {
    if (this.waiting.size === 0) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.handed.clear();
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }

  private start(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    worker.onerror = ({ message }) => this.cancel(new Error(message ? `${STOPPED} (${message})` : STOPPED));
    worker.postMessage({ stored: this.stored } satisfies ToWorker);
    return worker;
  }

  private receive(message: FromWorker): void {
    if ('stored' in message) return message.stored.forEach((bytes, file) => this.stored.set(file, bytes));
    if ('shelved' in message)
      return message.shelved.forEach((bytes, id) => {
        this.shelf.set(id, bytes);
        this.handed.add(id);
      });
    if ('progress' in message) return this.onProgress(message.progress);
    const caller = this.waiting.get(message.call);
    this.waiting.delete(message.call);
    if ('error' in message) caller?.reject(new Error(message.error));
    else caller?.resolve(message.result as never);
  }
}
