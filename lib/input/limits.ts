export const MEBIBYTE = 1024 * 1024;

/** The longest text of MedLatin has 1.3 MiB. */
export const MAX_FILE_BYTES = 32 * MEBIBYTE;
export const MAX_CORPUS_BYTES = 512 * MEBIBYTE;
export const MAX_DOCUMENTS = 50_000;

export const inMebibytes = (bytes: number): string => `${Math.ceil(bytes / MEBIBYTE)} MiB`;
