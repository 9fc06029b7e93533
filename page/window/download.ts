const KEPT_MS = 60_000;

export function download(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    download: name,
    href: URL.createObjectURL(blob),
  });
  link.click();
  // The browser gives no sign when it has taken the file.
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}
