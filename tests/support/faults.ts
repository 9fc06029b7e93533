import { until } from './rig.js';

const PRELOAD = new URL('preload.mjs', import.meta.url).href;

const inject = (rig, fault, stage, writes) =>
  Object.assign(rig.env, {
    NODE_OPTIONS: `--import=${PRELOAD}`,
    TEST_FAULT: fault,
    TEST_STAGE: stage,
    TEST_AFTER: String(writes),
    TEST_SIGNAL_FILE: rig.path('hanging'),
  });

export const fillDiskIn = (rig, stage, writes) => inject(rig, 'full', stage, writes);

/** Makes each process that works for a stage stop in the middle of a file, after so many whole writes. */
export function hangIn(rig, stage, writes) {
  inject(rig, 'hang', stage, writes);
  return {
    reached: () => until(`${stage} hangs`, () => rig.has('hanging') && Number(rig.read('hanging'))),
    release: () => rig.write('hanging.off', ''),
  };
}

/** Makes every process meet one of the oddities in oddities.mjs. */
export const imitate = (rig, oddity) =>
  Object.assign(rig.env, {
    NODE_OPTIONS: `--import=${new URL('oddities.mjs', import.meta.url).href}`,
    TEST_ODDITY: oddity,
  });
