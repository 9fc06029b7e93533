// Runs the built page's worker without a browser, among stand-ins for the little that it needs of one.
import fs from 'node:fs';
import path from 'node:path';
import { EMPTY_DESK, shelve } from '../../page/desk.js';
import { placed } from '../../page/window/placing.js';
import { WorkerLink } from '../../page/window/worker-link.js';
import { ROOT } from './needs.js';

export const PAGE = path.join(ROOT, 'dist/page/medlatin.html');

export const workerSource = () =>
  JSON.parse(/ id="worker">(.*?)<\/script>/s.exec(fs.readFileSync(PAGE, 'utf8'))[1]);

class Worker {
  constructor() {
    const globals = {
      // In WebKit it could read none.
      Blob: undefined,
      navigator: { userAgent: 'none' },
      onmessage: undefined,
      postMessage: (data) => this.onmessage({ data: structuredClone(data) }),
    };
    const receive = new Function(...Object.keys(globals), `${workerSource()}\nreturn onmessage;`)(
      ...Object.values(globals),
    );
    this.postMessage = (data) => receive({ data: structuredClone(data) });
  }
}

export function startWorker() {
  globalThis.Worker = Worker;
  const shelf = new Map();
  const link = new WorkerLink('', shelf);
  const call = link.call.bind(link);
  const runner = new WorkerLink('', shelf);
  const receive = (files, zone) =>
    call(
      'receive',
      Object.entries(files).map(([name, content]) =>
        shelve(shelf, name, new Uint8Array(Buffer.from(content))),
      ),
      zone,
    );
  return {
    call,
    receive,
    /** The desk after these drops on step 1, each given as its files by their paths. */
    async deskAfter(drops, desk = EMPTY_DESK) {
      for (const files of drops) desk = placed(desk, await receive(files, 'corpus')).desk;
      return desk;
    },
    answer: async (desk) => runner.call('answer', await call('study', desk)),
    /** The desk, saved and dropped again. */
    reopened: async (desk, report) =>
      (await receive({ 'study.zip': await call('studyZip', desk, report) })).study,
  };
}

export const resultsOf = ({ files }) => JSON.parse(Buffer.from(files.get('results.json')));
