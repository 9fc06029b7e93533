import type { Fingerprint, TaskRecord } from '../../schemas/source/bookkeeping.js';
import { canonical } from '../files/hash.js';
import { bundleHash } from '../files/installation.js';
import { stepBundle } from '../files/step-bundle.js';
import { originOf, type Task } from './task.js';

const SHOWN_PER_KIND = 5;
const LONGEST_VALUE = 40;

/** `recordOf` must know every task that this one depends on. */
export function fingerprintOf(task: Task, recordOf: (task: Task) => TaskRecord): Fingerprint {
  const bundles = [`stages/${task.stage}`, stepBundle(task), ...(task.plugins ?? [])];
  const inputs = Object.entries(task.inputs).map(([name, input]): [string, string] => [
    name,
    typeof input === 'string' ? input : recordOf(originOf(input).task).outputs[originOf(input).output],
  ]);
  return {
    stage: task.stage,
    step: task.step,
    code: Object.fromEntries(bundles.map((bundle) => [bundle, bundleHash(bundle)])),
    // The order of keys is not in the hash, so it must not reach the stage either.
    params: JSON.parse(canonical(task.params)) as object,
    inputs: Object.fromEntries(inputs),
  };
}

/** Says in words how two fingerprints of a task differ. */
export function describeChanges(before: Fingerprint, after: Fingerprint): string[] {
  return [
    ...changes('code', before.code, after.code),
    ...changes('parameter', flatten(before.params), flatten(after.params)),
    ...changes('input', before.inputs, after.inputs),
  ];
}

function changes(noun: string, before: Record<string, string>, after: Record<string, string>): string[] {
  const names = [...new Set([...Object.keys(before), ...Object.keys(after)])].filter(
    (name) => before[name] !== after[name],
  );
  const described = names.slice(0, SHOWN_PER_KIND).map((name) => {
    if (!Object.hasOwn(before, name)) return `${noun} ${name} was added`;
    if (!Object.hasOwn(after, name)) return `${noun} ${name} was removed`;
    const isShort = Math.max(before[name].length, after[name].length) <= LONGEST_VALUE;
    return `${noun} ${name} changed${isShort ? ` from ${before[name]} to ${after[name]}` : ''}`;
  });
  return names.length > SHOWN_PER_KIND
    ? [...described, `and ${names.length - SHOWN_PER_KIND} more`]
    : described;
}

function flatten(params: object, prefix = ''): Record<string, string> {
  const entries = Object.entries(params).flatMap(([key, value]: [string, unknown]) => {
    if (value === undefined) return [];
    const isNested = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isNested ? Object.entries(flatten(value, `${prefix}${key}.`)) : [[prefix + key, canonical(value)]];
  });
  return Object.fromEntries(entries) as Record<string, string>;
}
