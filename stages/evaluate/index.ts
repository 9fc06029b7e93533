import type { Stage } from '../../pipeline/worker/task-io.js';
import { evaluateExploration, type ExploreParams } from './explore.js';
import { evaluateMethods } from './methods.js';
import type { MethodStep } from './methods/plan.js';
import { calibrateMethod, compareTexts, judgeText, warnOfTexts } from './methods/steps.js';
import { evaluateVerifiers } from './verifier.js';
import type { EvaluateParams } from './verifier/plan.js';

export const run: Stage<EvaluateParams | MethodStep | ExploreParams> = (params, io, context) => {
  if (!('step' in params)) return evaluateVerifiers(params, io, context);
  switch (params.step) {
    case 'calibrate':
      return calibrateMethod(params, io, context);
    case 'judge':
      return judgeText(params, io, context);
    case 'compare':
      return compareTexts(params, io, context);
    case 'warn':
      return warnOfTexts(params, io, context);
    case 'explore':
      return evaluateExploration(params, io, context);
    case 'results':
      return evaluateMethods(params, io, context);
  }
};
