import { createHash } from 'node:crypto';
import { stringify } from 'safe-stable-stringify';

export function sha256(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex');
}

/** JSON with sorted keys. */
export const canonical = (value: unknown): string => stringify(value) ?? 'null';

export const hashOf = (value: unknown): string => sha256(canonical(value));
