/** The bundle of read.ts, with its library. */
export const PDF_READER = 'readers/pdf';
