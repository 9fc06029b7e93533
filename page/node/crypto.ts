// Stands in for node:crypto. The browser's own SHA-256 cannot be called without waiting.
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

interface Hash {
  update(part: string | Uint8Array): void;
  digest(): string;
}

export function createHash(): Hash {
  const hash = sha256.create();
  return { update: (part) => void hash.update(part), digest: () => bytesToHex(hash.digest()) };
}

export const randomBytes = (count: number): Buffer => crypto.getRandomValues(Buffer.alloc(count));
