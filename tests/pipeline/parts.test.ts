import { createRequire } from 'node:module';
import { PassThrough } from 'node:stream';
import { Ajv } from 'ajv';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { containerCores, defaultJobs } from '../../pipeline/executors/capacity.js';
import { openDisplay } from '../../pipeline/progress/display.js';
import { Tracker } from '../../pipeline/progress/tracker.js';
import { decodeNpy, encodeNpy } from '../../pipeline/store/npy.js';
import { firstViolation, validatorPath } from '../../pipeline/store/validation.js';
import { toDot, toMermaid } from '../../pipeline/tasks/graph-formats.js';
import { SCHEMAS } from '../../schemas/source/all.js';
import { Rig, until } from '../support/rig.js';

const GIB = 2 ** 30;

test('the default number of workers respects memory and CPU quotas', () => {
  assert.equal(
    [
      [8, 64],
      [8, 2],
      [1.5, 64],
      [8, 0.2],
    ].map(([cores, memory]) => defaultJobs({ cores, memory: memory * GIB })),
    [8, 2, 2, 1],
  );
  const { dir } = new Rig({
    'cpu.max': 'max 100000\n',
    'jobs/cpu.max': '300000 100000\n',
    'jobs/one/cpu.max': '800000 100000\n',
  });
  assert.equal([containerCores(dir, '0::/jobs/one\n'), containerCores(dir, '0::/\n')], [3, Infinity]);
  assert.is(
    containerCores(
      new Rig({ 'cpu/cpu.cfs_quota_us': '50000\n', 'cpu/cpu.cfs_period_us': '100000\n' }).dir,
      '4:cpu,cpuacct:/docker/x\n',
    ),
    0.5,
  );
});

test('a terminal gets bars and the time left; a pipe gets plain lines', async () => {
  for (const isTTY of [true, false]) {
    process.env.TERM = 'xterm';
    let now = 0;
    let output = '';
    const tracker = new Tracker(['select'], () => now);
    const display = openDisplay(
      tracker,
      Object.assign(
        new PassThrough().on('data', (chunk) => (output += chunk)),
        { isTTY, columns: 80 },
      ),
    );
    const tasks = [1, 3].map((cost) => ({ id: `task ${cost}`, stage: 'select', cost }));
    for (const event of [
      { type: 'planned', tasks },
      { type: 'started', task: tasks[0] },
      { type: 'ran', task: tasks[0] },
    ]) {
      if (event.type === 'ran') now = 30;
      tracker.record(event);
      display.show(event);
    }
    await until('something is shown', () => output.includes('about 1 min 30 s left'));
    display.close();
    assert.is(/█+░+ 1\/2/.test(output), isTTY);
    assert.is(output.includes('\x1b'), isTTY);
  }
});

test('no time left is given while it rests on steps that have not been timed', () => {
  let now = 0;
  const tracker = new Tracker(['clean', 'train'], () => now);
  const [clean, train] = ['clean', 'train'].map((stage, at) =>
    [1, 2, 3].map(() => ({ stage, step: 's', cost: 1 + 99 * at })),
  );
  const finish = (task, seconds) => {
    tracker.record({ type: 'started', task });
    now += seconds;
    tracker.record({ type: 'ran', task });
  };
  tracker.record({ type: 'planned', tasks: [...clean, ...train] });
  finish(clean[0], 10);
  assert.is(tracker.secondsLeft, undefined);
  finish(train[0], 5);
  assert.is(tracker.secondsLeft, 2 * 10 + 2 * 5);
});

test('the time left is shared among the workers, also at the moment when one is between two tasks', () => {
  let now = 0;
  const tracker = new Tracker(['train'], () => now);
  const tasks = Array.from({ length: 7 }, () => ({ stage: 'train', step: 's', cost: 1 }));
  tracker.record({ type: 'planned', tasks });
  for (const task of tasks.slice(0, 2)) tracker.record({ type: 'started', task });
  now = 10;
  tracker.record({ type: 'ran', task: tasks[0] });
  assert.is(tracker.secondsLeft, (6 * 10) / 2);
  now = 15;
  assert.is(tracker.secondsLeft, 6 * 10, 'a worker that stays idle does not count');
  tracker.record({ type: 'started', task: tasks[2] });
  assert.is(tracker.secondsLeft, (6 * 10) / 2);
});

test('arrays have the header that NumPy expects, and come back whole', () => {
  const bytes = Buffer.concat(encodeNpy(Float32Array.of(1.5, -2)));
  assert.match(
    bytes.toString('latin1', 10, 128),
    /^\{'descr': '<f4', 'fortran_order': False, 'shape': \(2,\), \} +\n$/,
  );
  assert.equal(
    [bytes.toString('hex', 0, 10), decodeNpy(bytes)],
    ['934e554d505901007600', Float32Array.of(1.5, -2)],
  );
});

test('names stay text in graphs', () => {
  const diagram = { nodes: ['a"] --> <b>'], edges: [] };
  assert.match(toMermaid(diagram), 'n0["a#34;#93; --#62; #60;b#62;"]');
  assert.match(toDot(diagram), 'label="a\\"] --> <b>"');
});

test('every schema is valid JSON Schema, and every format has a version', () => {
  for (const [name, schema] of Object.entries(SCHEMAS)) {
    new Ajv({ strict: true }).compile(schema);
    assert.is(schema.properties.version.const, 1, name);
  }
});

test('the build has a validator for each schema, and a value that it refuses is explained', () => {
  const builtFor = (schema) => createRequire(import.meta.url)(validatorPath(schema));
  for (const [name, schema] of Object.entries(SCHEMAS)) assert.not(builtFor(schema)({ version: 0 }), name);
  const text = { kind: 'clean-text', version: 1, text: 'Vale.' };
  assert.ok(builtFor(SCHEMAS['clean-text'])(text));
  assert.is(firstViolation(SCHEMAS['clean-text'], { ...text, text: 1 }).message, 'must be string');
});

test.run();
