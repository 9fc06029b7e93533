// Loaded through NODE_OPTIONS, to imitate what other machines do.
import fs from 'node:fs';
import process from 'node:process';

const isStage = /stages[\\/]/.test(process.argv[1] ?? '');

const ODDITIES = {
  /** A file system on which the case of a text's name makes no difference. */
  caseless() {
    const folded = (value) =>
      typeof value === 'string'
        ? value.replace(/(?<=\/data\/Set\/corpus\/).*/, (name) => name.toLowerCase())
        : value;
    for (const name of ['readFileSync', 'rmSync', 'linkSync', 'renameSync', 'existsSync']) {
      const real = fs[name];
      fs[name] = (...args) => real(...args.map(folded));
    }
  },
  /** Windows, while a virus scanner has each new file open. */
  busy() {
    const rename = fs.renameSync;
    const refused = new Set();
    fs.renameSync = (from, to) => {
      if (refused.has(from) || !to.includes('reports')) return rename(from, to);
      refused.add(from);
      throw Object.assign(new Error('EPERM: operation not permitted, rename'), { code: 'EPERM' });
    };
  },
  /** A library that prints. */
  chatty() {
    if (isStage) process.stdout.write('Loaded.\n42\n{"id":"other"}\nwithout an end of line');
  },
  'node 18': () => Object.defineProperty(process.versions, 'node', { value: '18.20.4' }),
};

ODDITIES[process.env.TEST_ODDITY]();
