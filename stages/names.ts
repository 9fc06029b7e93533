export const STAGES = [
  'fetch',
  'clean',
  'segment',
  'featurise',
  'select',
  'cross-validate',
  'train',
  'evaluate',
  'report',
] as const;

export type StageName = (typeof STAGES)[number];

export const stagesUpTo = (last: StageName): string[] => STAGES.slice(0, STAGES.indexOf(last) + 1);
