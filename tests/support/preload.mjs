// Loaded into the runner and its stages through NODE_OPTIONS, to make a fault happen at a chosen moment.
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';

const { TEST_FAULT: fault, TEST_STAGE: stage, TEST_AFTER: after, TEST_SIGNAL_FILE: signalFile } = process.env;
const append = fs.appendFileSync;
let writes = 0;

// A worker may take the tasks of several stages, so it is at the stage of the last job that it read.
let current = path.basename(process.argv[1] ?? '', '.js');
const parse = JSON.parse;
if (process.argv.includes('--shared'))
  JSON.parse = (...args) => {
    const value = parse(...args);
    if (value?.id && value.fingerprint) current = value.fingerprint.stage;
    return value;
  };

if (stage) {
  fs.appendFileSync = (file, content) => {
    if (
      current !== stage ||
      ++writes <= Number(after) ||
      (fault === 'hang' && fs.existsSync(`${signalFile}.off`))
    )
      return append(file, content);
    append(file, content.slice(0, content.length >> 1));
    if (fault === 'full')
      throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
    fs.writeFileSync(signalFile, String(process.pid));
    // Busy, as a computing stage is: it answers no event until it is killed or let go.
    while (!fs.existsSync(`${signalFile}.off`))
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    append(file, content.slice(content.length >> 1));
  };
}
