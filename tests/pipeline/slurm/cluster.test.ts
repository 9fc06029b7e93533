import { execa } from 'execa';
import * as assert from 'uvu/assert';
import { hangIn } from '../../support/faults.js';
import { onPath, suiteNeeding } from '../../support/needs.js';
import { once, Rig, smallStudy, until, whatRan } from '../../support/rig.js';

const test = suiteNeeding('slurm');
const env = { SLURM_CONF: process.env.MEDLATIN_TEST_SLURM_CONF };
const RUN = ['run', 'study.json', '--json', '--executor', 'slurm'];
const SETTINGS = { pollSeconds: 1, latencySeconds: 1 };
const FILES = smallStudy({ corpora: [{ name: 'Small', path: 'corpus', authors: ['Fictus'] }] });

const slurm = async (command, ...args) =>
  (await execa(command, args, { env })).stdout.split('\n').filter(Boolean);
const queue = (...args) => slurm('squeue', '--noheader', '--array', '--format=%i', ...args);

const local = once(async () => {
  const rig = new Rig(FILES);
  await rig.run();
  return rig;
});

/** A work folder in which only cross-validate is left to do. */
const prepared = once(async () => {
  const rig = (await local()).copy();
  rig.remove('reports');
  for (const file of rig.list('artifacts/records').map((name) => `artifacts/records/${name}`)) {
    const { fingerprint, files } = rig.json(file);
    if (fingerprint.stage !== 'cross-validate') continue;
    for (const gone of [file, ...files.map((object) => `artifacts/objects/${object.slice(0, 2)}/${object}`)])
      rig.remove(gone);
  }
  return rig;
});

/** Notes every call of sbatch, runs the shell code in `before`, and then makes the call. `$REAL` is the command itself. */
async function onCluster(rig, settings = {}, before = {}) {
  rig.write('slurm.json', { ...SETTINGS, ...settings });
  const script = (command) =>
    `#!/bin/sh\nREAL=${onPath(command)}\n[ "$1" = --version ] && exec $REAL "$@"\necho "$*" >>"$0.calls"\nCALL=$(wc -l <"$0.calls")\n${before[command] ?? ''}\nexec $REAL "$@"\n`;
  const spy = new Rig(
    Object.fromEntries(['sbatch', 'squeue', 'scancel'].map((command) => [command, script(command)])),
  );
  await execa('chmod', ['-R', '+x', spy.dir]);
  Object.assign(rig.env, env, { PATH: `${spy.dir}:${process.env.PATH}` });
  return Object.assign(rig, {
    submissions: () =>
      spy
        .read('sbatch.calls')
        .split('\n')
        .filter((call) => call.includes('--array')),
  });
}

const almostDone = async (settings, before) => onCluster((await prepared()).copy(), settings, before);
const assertSameAsLocal = async (rig) => assert.equal(rig.results(), (await local()).results());

test("a run gives the local run's bytes, in an awkward folder and past MaxArraySize", async () => {
  const rig = await onCluster(new Rig(FILES, `it's a "50%j" $HOME`), { elementSeconds: 1e-9, time: '5' });
  const ran = whatRan(
    await rig.ok(...RUN, '--partition', 'main', '--memory', '500M', '--sbatch-option=--comment=two words'),
  );
  assert.is(ran['cross-validate'], 6);
  await assertSameAsLocal(rig);
  assert.equal(
    rig
      .submissions()
      .filter((call) => call.includes('-cross-validate-'))
      .map((call) => /--array=(\S+)/.exec(call)[1]),
    ['0-3', '0-1'],
  );
  assert.match(rig.submissions()[0], '--partition=main --time=5 --mem=500M --comment=two words');
  assert.equal([await rig.run(), rig.list('artifacts/slurm')], [{}, []]);
});

test('--max-jobs bounds what is submitted at once', async () => {
  const rig = await almostDone({ elementSeconds: 0.006 });
  await rig.ok(...RUN, '--max-jobs', '1');
  assert.ok(rig.submissions().length > 1 && rig.submissions().every((call) => call.includes('--array=0-0 ')));
});

test('a killed array task is submitted again, and the bytes are the same', async () => {
  const rig = await almostDone();
  const hang = hangIn(rig, 'cross-validate', 4);
  const runner = rig.ok(...RUN);
  await hang.reached();
  await slurm('scancel', ...(await queue()));
  await until(
    'the job is gone',
    async () => (await rig.workers()).length === 0 || rig.submissions().length > 1,
  );
  hang.release();
  assert.match((await runner).stderr, /ended \(CANCELLED\).*submitting it again/);
  await assertSameAsLocal(rig);
});

test('a task that is timed out is submitted again', async () => {
  const rig = await almostDone();
  const hang = hangIn(rig, 'cross-validate', 0);
  const runner = rig.ok(...RUN, '--time', '10');
  await hang.reached();
  // Slurm looks at time limits only twice a minute.
  await slurm('scontrol', 'update', `JobId=${(await queue())[0]}`, 'EndTime=now');
  await until('it is submitted again', () => rig.submissions().length > 1);
  hang.release();
  assert.match((await runner).stderr, /ended \(TIMEOUT\).*submitting it again/);
});

test('a task that is lost again and again is reported with its log', async () => {
  const rig = await almostDone({ retries: 1 });
  const hang = hangIn(rig, 'cross-validate', 0);
  const runner = rig.fails(RUN, [/in attempt 2/, /Its log is .*0\.log/, 'CANCELLED AT']);
  for (const attempt of [1, 2]) {
    await hang.reached();
    rig.remove('hanging');
    assert.is(rig.submissions().length, attempt);
    await slurm('scancel', ...(await queue()));
  }
  await runner;
  assert.is(rig.submissions().length, 2);
});

test('Ctrl-C cancels our jobs, and only ours', async () => {
  const [other] = await slurm(
    'sbatch',
    '--parsable',
    '--hold',
    '--output=/dev/null',
    '--job-name=medlatin-other',
    '--wrap=true',
  );
  const rig = await almostDone();
  const hang = hangIn(rig, 'cross-validate', 0);
  const runner = rig.start(...RUN);
  await hang.reached();
  runner.kill('SIGINT');
  assert.is((await runner).exitCode, 130);
  await until('our job has ended', async () => (await queue()).length <= 1);
  assert.equal(await queue(), [other]);
  await slurm('scancel', other);
});

test('after the runner dies, the next takes up what is finished and what still runs', async () => {
  const rig = await almostDone();
  const hang = hangIn(rig, 'cross-validate', 4);
  const first = rig.start(...RUN);
  await hang.reached();
  first.kill('SIGKILL');
  await first;
  const second = rig.start(...RUN);
  let said = '';
  second.stderr.on('data', (chunk) => (said += chunk));
  await until(
    'it has taken over and planned',
    () => said.includes('Taking over') && said.includes('train: 1/1'),
  );
  hang.release();
  // A task that ends before the runner has looked at it counts as cached.
  const { ran, cached } = JSON.parse((await second).stdout).stages['cross-validate'];
  assert.ok(ran + cached === 6 && cached >= 2, `${ran} ran, ${cached} cached`);
  assert.is(rig.submissions().length, 1);
  await assertSameAsLocal(rig);
});

test('an output that shows up after its job has ended is waited for', async () => {
  const rig = await almostDone({ latencySeconds: 100 });
  const hang = hangIn(rig, 'cross-validate', 1);
  const before = new Set(rig.list('artifacts/objects'));
  const runner = rig.start(...RUN);
  await hang.reached();
  // The first artifact is written and its record is not yet: hide it, as a slow file server would.
  const late = `artifacts/objects/${rig.list('artifacts/objects').find((file) => !before.has(file))}`;
  rig.write('late', rig.read(late));
  rig.remove(late);
  hang.release();
  await until('the job has ended', async () => (await queue()).length === 0);
  await new Promise((resolve) => setTimeout(resolve, 3000));
  rig.write(late, rig.read('late'));
  assert.is((await runner).exitCode, 0);
  assert.is(rig.submissions().length, 1);
});

test("sbatch's refusal is passed on", async () => {
  await (await almostDone()).fails([...RUN, '--partition', 'absent'], /sbatch failed:.*[Ii]nvalid partition/);
});

const refusal = (message) => `{ echo "sbatch: error: Batch job submission failed: ${message}" >&2; exit 1; }`;
const TIME_OUT = refusal('Socket timed out on send/recv operation');
const SUBMIT_LIMIT = refusal(
  "Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)",
);

test('a time-out and a submit limit are waited out, with smaller arrays', async () => {
  const sbatch = `[ $CALL = 1 ] && ${TIME_OUT}\ncase "$*" in *--array=0-3*) ${SUBMIT_LIMIT};; esac`;
  const rig = await almostDone({ elementSeconds: 1e-9 }, { sbatch });
  await rig.ok(...RUN);
  assert.equal(
    rig.submissions().map((call) => /--array=(\S+)/.exec(call)[1]),
    ['0-3', '0-3', '0-1', '0-1', '0-1'],
  );
  await assertSameAsLocal(rig);
});

test('a submission that timed out but was accepted is not made twice', async () => {
  const rig = await almostDone({}, { sbatch: `$REAL "$@" >/dev/null; ${TIME_OUT}` });
  assert.match((await rig.ok(...RUN)).stderr, /accepted job \d+ after all/);
  assert.is(rig.submissions().length, 1);
});

test('retries end, and a limit that never lifts gets none', async () => {
  const rig = await almostDone({ submitRetries: 2 }, { sbatch: TIME_OUT });
  await rig.fails(RUN, 'It was tried 3 times');
  const lasting = await almostDone({}, { sbatch: `echo QOSMaxWallDurationPerJobLimit >&2; ${SUBMIT_LIMIT}` });
  await lasting.fails(RUN, 'QOSMaxWall');
  assert.equal([rig.submissions().length, lasting.submissions().length], [3, 1]);
});

// Real --clusters needs an accounting database. Here the one cluster answers only to the name "far".
const FAR = {
  sbatch: `unset SBATCH_CLUSTERS; for a; do shift; [ "$a" = -Mfar ] || set -- "$@" "$a"; done; echo "$($REAL "$@");far"; exit`,
  squeue: '[ "$1" = --clusters=far ] || exit 0; shift; echo "CLUSTER: far"',
  scancel: '[ "$1" = --clusters=far ] || exit 0; shift',
};

test('jobs on another cluster are watched, taken over and cancelled there', async () => {
  const rig = await almostDone({}, FAR);
  const hang = hangIn(rig, 'cross-validate', 0);
  const first = rig.start(...RUN, '--sbatch-option=-Mfar');
  await hang.reached();
  await new Promise((resolve) => setTimeout(resolve, 3000));
  first.kill('SIGKILL');
  await first;
  rig.env.SBATCH_CLUSTERS = 'far';
  const second = rig.start(...RUN);
  let said = '';
  second.stderr.on('data', (chunk) => (said += chunk));
  await until(
    'it has taken over and planned',
    () => said.includes('Taking over 1 ') && said.includes('train: 1/1'),
  );
  second.kill('SIGINT');
  await second;
  await until('the job is cancelled', async () => (await queue()).length === 0);
  assert.is(rig.submissions().length, 1);
});

test.run();
