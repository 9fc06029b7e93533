import { questionDigest } from '../../pipeline/history/keep.js';
import type { RunRecord } from '../../schemas/source/history.js';
import shipped from '../../studies/reference.json';

/** Whether a run got the bytes that are shipped for its texts and settings. Nothing if none are. */
export function againstReference(
  record: RunRecord,
): { name: string; digest: string; isSame: boolean } | undefined {
  const question = questionDigest(record);
  const [name, reference] =
    Object.entries(shipped.studies).find(([, each]) => each.question === question) ?? [];
  return reference && { name: name!, digest: reference.results, isSame: reference.results === record.digest };
}
