import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { firstViolation } from '../../pipeline/store/validation.js';
import { BUILT_IN, loadStudy } from '../../plan/study/load.js';
import { statedSettings } from '../../plan/study/stated-settings.js';
import { StatedSettings } from '../../schemas/source/settings.js';

const CHOICE = { corpus: [], author: ['Dante'], learner: [], method: [] };

test("each built-in study's settings fit their schema, and a wrong or unknown one does not", () => {
  for (const name of BUILT_IN) {
    const settings = statedSettings(loadStudy(name), CHOICE);
    assert.is(firstViolation(StatedSettings, settings), undefined, name);
    assert.is(firstViolation(StatedSettings, { ...settings, folds: 'ten' }).instancePath, '/folds');
    assert.is(firstViolation(StatedSettings, { ...settings, stray: 1 }).keyword, 'additionalProperties');
  }
});

test.run();
