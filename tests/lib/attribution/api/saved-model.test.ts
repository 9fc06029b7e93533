import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attributeText, trainAttributor } from '../../../../lib/index.js';
import { syntheticDocuments } from '../../../support/methods.js';
import { close, letter, once } from '../../../support/rig.js';

const model = once(() => trainAttributor(syntheticDocuments()));
const ratiosBy = (saved) =>
  attributeText(saved, letter('Simulata', 5, 8)).candidates.map(({ log10Lr }) => log10Lr);

test("a calibrator's slopes go by their names, in whatever order they stand", () => {
  const turned = structuredClone(model());
  for (const { calibrated } of turned.rungs) {
    const [intercept, ...slopes] = calibrated.calibrator.coefficients;
    calibrated.calibrator.coefficients = [intercept, ...slopes.reverse()];
  }
  assert.not.equal(ratiosBy(turned), ratiosBy(model()));
  turned.features.reverse();
  ratiosBy(turned).forEach((ratio, at) => close(ratio, ratiosBy(model())[at], 1e-6));
});

test('a model that names no features gives the ratios that it gave', () =>
  assert.equal(ratiosBy({ ...model(), features: undefined }), ratiosBy(model())));

test.run();
