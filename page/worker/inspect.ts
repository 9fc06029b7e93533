// The page inspects its files after every change, so each is read once and then remembered.
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { type Inspection, type InspectionOptions, inspectPath } from '../../plan/corpus/inspection.js';
import { report } from './progress.js';

const readings = new Map<string, { value: unknown } | { error: InputError }>();

/** `place` is a file or a folder of the layout. */
export function inspect(place: string, options: InspectionOptions = {}): Inspection {
  let filesRead = 0;
  const remember = <Value>(key: string, compute: () => Value): Value => {
    if (!readings.has(key)) {
      report({ filesRead: filesRead++ });
      try {
        readings.set(key, { value: compute() });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        readings.set(key, { error });
      }
    }
    const known = readings.get(key)!;
    if ('error' in known) throw known.error;
    return known.value as Value;
  };
  return inspectPath(path.resolve(place), { skipUnreadable: true, remember, ...options });
}
