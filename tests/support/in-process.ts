// Runs the built command, and the stages that it starts, inside the test's process. Loading and warming up Node.js
// ten times over is most of the cost of a small run. Each start gets new module state and a `process` of its own;
// the steps and other bundles that it loads are loaded once.
import childProcess from 'node:child_process';
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import module from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import util from 'node:util';
import vm from 'node:vm';
import { ROOT } from './needs.js';

const COMMAND = path.join(ROOT, 'dist', 'cli', 'medlatin.js');
const STAGES = path.join(ROOT, 'dist', 'stages');
const IMPORT = /\bimport ?([\w$*{}, ]+?) ?from ?["']([\w:/]+)["'];/g;
const AsyncFunction = (async () => undefined).constructor;

const compiled = new Map();
const shared = new Map();

/** `real`, but for what `own` has or is given. */
const overlay = (real, own) => new Proxy(own, { get: (_, key) => (key in own ? own[key] : real[key]) });

/** A bundle as a function, which unlike a module can be run again. It imports only what Node.js has built in. */
function compile(file) {
  const imports = [];
  const body = fs
    .readFileSync(file, 'utf8')
    .replace(IMPORT, (statement, clause, name) => {
      if (!module.isBuiltin(name)) return statement;
      for (const binding of clause.match(/\{.*\}|[^,]+/g)) {
        const target = binding.replace(/^\* ?as /, '').replaceAll(' as ', ':');
        imports.push(`const ${target} = importBuiltin('${name}');`);
      }
      return '';
    })
    .replace(/import\.meta\.url/g, JSON.stringify(pathToFileURL(file).href));
  return new AsyncFunction('process', 'global', 'importBuiltin', `'use strict';${imports.join('')}${body}`);
}

/** Stands in for `vm.Script`, and runs each file once. */
class SharedScript {
  constructor(source, options) {
    Object.assign(this, { source, options });
  }

  runInThisContext() {
    const file = this.options.filename;
    return (own, _, url) => {
      if (shared.has(file)) return Object.assign(own, shared.get(file));
      new vm.Script(this.source, this.options).runInThisContext()(own, module.createRequire(file), url);
      shared.set(file, own);
    };
  }
}

/** As `node file ...args`. `ended` gives the exit status. */
function start(file, args) {
  if (!compiled.has(file)) compiled.set(file, compile(file));
  const stdin = new PassThrough();
  const stdout = new PassThrough();
  const stderr = new PassThrough();
  const events = new EventEmitter();
  const own = {
    argv: [process.execPath, file, ...args],
    execArgv: [],
    stdin,
    stdout,
    stderr,
    exitCode: 0,
    on: events.on.bind(events),
    off: events.off.bind(events),
    removeListener: events.off.bind(events),
    exit: () => {
      throw new Error('process.exit() needs a process of its own: see Rig.isApart.');
    },
  };
  const ownProcess = overlay(process, own);
  const globals = [ownProcess, overlay(globalThis, { process: ownProcess })];
  const require = module.createRequire(file);
  const replaced = {
    process: ownProcess,
    child_process: { ...childProcess, spawn },
    // All stages share one thread, so more workers would only be more to load.
    os: { ...os, availableParallelism: () => 1 },
    util: { ...util, parseArgs: (config) => util.parseArgs({ args, ...config }) },
    module: { ...module, createRequire: () => load },
    vm: { ...vm, Script: SharedScript },
  };
  const load = (name) => replaced[name.replace('node:', '')] ?? require(name);
  const ended = compiled
    .get(file)(...globals, load)
    .catch((error) => {
      stderr.write(`${error.stack}\n`);
      own.exitCode = 1;
    })
    .then(() => {
      stdout.end();
      stderr.end();
      return own.exitCode;
    });
  return { stdin, stdout, stderr, ended };
}

function spawn(program, args, options) {
  const at = args.findIndex((arg) => path.dirname(arg) === STAGES);
  if (at < 0) return childProcess.spawn(program, args, options);
  // A stage that is told its parent kills its process if that is another, and here the process is the test's.
  const flags = args.slice(at + 1).filter((arg, index, all) => ![arg, all[index - 1]].includes('--parent'));
  const { stdin, stdout, stderr, ended } = start(args[at], flags);
  let signal = null;
  const child = Object.assign(new EventEmitter(), {
    stdin,
    stdout,
    stderr,
    stdio: [stdin, stdout, stderr],
    exitCode: null,
    signalCode: null,
    /** The stage ends after its present task. */
    kill(name = 'SIGTERM') {
      signal = name;
      stdin.end();
      return true;
    },
  });
  process.nextTick(() => child.emit('spawn'));
  void ended.then((status) => {
    Object.assign(child, { exitCode: signal ? null : status, signalCode: signal });
    stdin.destroy();
    child.emit('exit', child.exitCode, signal);
  });
  return child;
}

let last = Promise.resolve();

/** Commands take turns, because a process has one working folder and one environment. */
export function runInProcess(args, { cwd, env }) {
  const result = last.then(async () => {
    const home = process.cwd();
    const homeEnv = process.env;
    process.chdir(cwd);
    process.env = { ...env };
    try {
      const command = start(COMMAND, args);
      const [stdout, stderr] = await Promise.all([text(command.stdout), text(command.stderr)]);
      const chomp = (output) => output.replace(/\n$/, '');
      return { exitCode: await command.ended, stdout: chomp(stdout), stderr: chomp(stderr) };
    } finally {
      process.chdir(home);
      process.env = homeEnv;
    }
  });
  last = result.catch(() => undefined);
  return result;
}
