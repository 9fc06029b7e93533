import { without } from '../../../lib/general/groups.js';
import { DEFAULT_SETTINGS } from '../../../lib/verifier/settings.js';
import { canonical } from '../../../pipeline/files/hash.js';
import type { Results } from '../../../schemas/source/verifier/results.js';
import { readableJson } from '../shared/exports/json.js';

/** The results show these by what they hold. */
const EVIDENT = [
  'protocol',
  'learners',
  'leaveOneOut',
  'disputedOrders',
  'validationOrders',
  'compareProtocols',
  'chosen',
];
const EVIDENT_OF_A_CORPUS = ['name', 'authors', 'miscellanies'];

const USUAL: Record<string, unknown> = { ...DEFAULT_SETTINGS, citations: 'remove' };

/** With no setting changed the file has no `settings`, and so keeps the bytes that earlier releases gave it. */
export function resultsFile(results: Results): string {
  const { corpora = [], ...settings } = results.settings ?? {};
  const isUsual = ([key, value]: [string, unknown]): boolean =>
    EVIDENT.includes(key) || canonical(value) === canonical(USUAL[key]);
  const isUnchanged =
    Object.entries(settings).every(isUsual) &&
    corpora.flatMap(Object.keys).every((key) => EVIDENT_OF_A_CORPUS.includes(key));
  return readableJson(isUnchanged ? without(results, 'settings') : results);
}
