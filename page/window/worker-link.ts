// Calls the worker's services. A step cannot be stopped from outside, so cancelling ends the worker, and its successor gets the finished work.
import type { FromWorker, Progress, Services, ToWorker } from '../messages.js';

export class Cancelled extends Error {}

const STOPPED =
  'The work stopped, perhaps for want of memory. Try fewer texts, or close other tabs; finished work is kept.';

export class WorkerLink {
  onProgress: (progress: Progress) => void = () => undefined;
  private worker?: Worker;
  private readonly url: string;
  private readonly stored = new Map<string, Blob>();
  private readonly waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  private lastCall = 0;

  constructor(source: string) {
    this.url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    this.worker = this.start();
  }

  call<Name extends keyof Services>(
    service: Name,
    ...args: Parameters<Services[Name]>
  ): Promise<Awaited<ReturnType<Services[Name]>>> {
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.lastCall, { resolve, reject });
      (this.worker ??= this.start()).postMessage({ call: this.lastCall, service, args } satisfies ToWorker);
    });
  }

  cancel(reason: Error = new Cancelled()): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }

  /** So that no text stays in memory. */
  forget(): void {
    this.cancel();
    this.stored.clear();
  }

  private start(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    worker.onerror = ({ message }) => this.cancel(new Error(message ? `${STOPPED} (${message})` : STOPPED));
    worker.postMessage({ stored: this.stored } satisfies ToWorker);
    return worker;
  }

  private receive(message: FromWorker): void {
    if ('stored' in message) return message.stored.forEach((blob, file) => this.stored.set(file, blob));
    if ('progress' in message) return this.onProgress(message.progress);
    const caller = this.waiting.get(message.call);
    this.waiting.delete(message.call);
    if ('error' in message) caller?.reject(new Error(message.error));
    else caller?.resolve(message.result as never);
  }
}
