import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'csv-parse/sync';
import { execa } from 'execa';
import * as assert from 'uvu/assert';
import { syntheticText } from '../../scripts/synthetic-latin.js';
import { runInProcess } from './in-process.js';
import { ROOT } from './needs.js';

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'medlatin-test-')));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

const OUTSIDE_SETTINGS = /^(MEDLATIN_(LIBRARY_)?SOURCE|NODE_EXTRA_CA_CERTS|(https?|all|no)_proxy)$/i;
const cleanEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !OUTSIDE_SETTINGS.test(name)),
);

const BIN = path.join(ROOT, 'bin', 'medlatin.js');
/** These hand work to programs that print for themselves. */
const FLAGS_FOR_PROCESSES = ['--tasks', '--executor'];

/** A work folder in which the built command runs. */
export class Rig {
  bin = BIN;
  env = {};
  /** Whether every command gets real processes, as with `start`. */
  isApart = Boolean(process.env.MEDLATIN_TEST_APART);

  constructor(files = {}, name = 'work') {
    this.dir = path.join(fs.mkdtempSync(path.join(scratch, 'rig-')), name);
    fs.mkdirSync(this.dir);
    for (const [file, content] of Object.entries(files)) this.write(file, content);
  }

  path = (...parts) => path.join(this.dir, ...parts);
  read = (file) => fs.readFileSync(this.path(file), 'utf8');
  json = (file) => JSON.parse(this.read(file));
  csv = (file) => parse(this.read(file), { columns: true });
  has = (file) => fs.existsSync(this.path(file));
  remove = (file) => fs.rmSync(this.path(file), { recursive: true });
  rename = (from, to) => fs.renameSync(this.path(from), this.path(to));
  list = (folder = '.') => filesIn(this.path(folder));

  write(file, content) {
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(
      this.path(file),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }

  edit(file, change) {
    const before = this.read(file);
    assert.is.not(change(before), before, `the edit leaves ${file} as it was`);
    this.write(file, change(before));
    return () => this.write(file, before);
  }

  copy(name) {
    const twin = Object.assign(new Rig({}, name), {
      bin: this.bin,
      env: { ...this.env },
      isApart: this.isApart,
    });
    fs.cpSync(this.dir, twin.dir, { recursive: true });
    return twin;
  }

  /** Starts the command as a process. */
  start(...args) {
    return execa(process.execPath, [this.bin, ...args], {
      cwd: this.dir,
      reject: false,
      extendEnv: false,
      env: { ...cleanEnvironment, ...this.env },
    });
  }

  /** Runs the command to its end: in this process, unless something calls for one of its own. */
  finish(...args) {
    const needsProcess =
      this.isApart ||
      this.bin !== BIN ||
      Object.keys(this.env).some((name) => name !== 'MEDLATIN_SOURCE') ||
      args.some((arg) => FLAGS_FOR_PROCESSES.includes(arg));
    return needsProcess
      ? this.start(...args)
      : runInProcess(args, { cwd: this.dir, env: { ...cleanEnvironment, ...this.env } });
  }

  async ok(...args) {
    const result = await this.finish(...args);
    assert.is(result.exitCode, 0, `medlatin ${args.join(' ')} failed:\n${result.stderr}`);
    return result;
  }

  /** Expects a clear error: this status, this message and no stack trace. */
  async fails(args, message, status = 1) {
    const result = await this.finish(...args);
    for (const pattern of [message].flat())
      assert.match(result.stderr, pattern, `expected ${pattern} in:\n${result.stderr}`);
    assert.not.match(result.stderr, /\n\s+at |Internal error/);
    assert.is(result.exitCode, status);
    return result;
  }

  /** Runs a study, and returns how many tasks ran in each stage that ran any. */
  async run(study = 'study.json', ...flags) {
    return whatRan(await this.ok('run', study, '--json', ...flags));
  }

  /** All that must depend on the inputs alone. */
  results(study = 'study') {
    const files = this.list(`reports/${study}`).filter(
      (file) => file === 'results.json' || file.endsWith('.csv'),
    );
    return Object.fromEntries(files.map((file) => [file, this.read(`reports/${study}/${file}`)]));
  }

  /** The stage processes that work in this folder. */
  async workers() {
    const { stdout } = await execa('ps', ['-A', '-ww', '-o', 'pid=,args=']).catch(() => ({
      stdout: processesFromProc(),
    }));
    return stdout.split('\n').filter((line) => line.includes('/dist/stages/') && line.includes(this.dir));
  }
}

function processesFromProc() {
  const commandOf = (pid) => {
    try {
      return fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ');
    } catch {
      return '';
    }
  };
  return fs
    .readdirSync('/proc')
    .filter(Number)
    .map((pid) => `${pid} ${commandOf(pid)}`)
    .join('\n');
}

export const whatRan = ({ stdout }) =>
  Object.fromEntries(
    Object.entries(JSON.parse(stdout).stages).flatMap(([stage, { ran }]) => (ran > 0 ? [[stage, ran]] : [])),
  );

export const filesIn = (folder) =>
  fs.existsSync(folder)
    ? fs
        .readdirSync(folder, { recursive: true })
        .filter((name) => fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.isFile())
        .sort()
    : [];

/** Waits for a state; the deadline only keeps a broken test from hanging. */
export async function until(what, condition) {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; await sleep(25)) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`Gave up waiting until ${what}`);
}

export const letter = (author, seed, sentences = 16) => syntheticText({ author, seed, sentences });

export function corpusFiles(
  folder,
  { authors = ['Fictus', 'Simulata'], each = 3, seed = 0, sentences } = {},
) {
  const entries = authors.flatMap((author, index) =>
    Array.from({ length: each }, (_, at) => [
      `${folder}/${author}_Epistola${at + 1}.txt`,
      letter(author, seed + 100 * index + at, sentences),
    ]),
  );
  return Object.fromEntries(entries);
}

/** A study of one small corpus and one disputed text, read in place. */
export const smallStudy = (keys = {}, corpus = {}) => ({
  ...corpusFiles('corpus', corpus),
  'dubia.txt': letter('Fictus', 999, 20),
  'study.json': {
    version: 1,
    corpora: [{ name: 'Small', path: 'corpus' }],
    disputed: [{ path: 'dubia.txt', author: 'Fictus' }],
    learners: ['lr'],
    disputedOrders: 2,
    ...keys,
  },
});

export function once(make) {
  let value;
  return () => (value ??= make());
}

export const close = (actual, expected, tolerance, what = '') =>
  assert.ok(
    Math.abs(actual - expected) <= tolerance,
    `${what}: ${actual} is not within ${tolerance} of ${expected}`,
  );
