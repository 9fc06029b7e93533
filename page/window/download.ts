import type { Bytes } from '../desk.js';

const KEPT_MS = 60_000;

export function download(name: string, bytes: Bytes): void {
  const link = Object.assign(document.createElement('a'), {
    download: name,
    href: URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' })),
  });
  link.click();
  // The browser gives no sign when it has taken the file.
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}
