// The built-in library: works of The Latin Library, by way of cltk/lat_text_latin_library.
import digests from './digests.json';
import list from './works.json';

export const BUILT_IN_LIBRARY = 'latin-library';

export const LIBRARY_URL = `https://github.com/cltk/lat_text_latin_library/archive/${digests.commit}.zip`;

export const LIBRARY_WORKS = list.works;

/** The start of each page's SHA-256, for the works and for the settled cases. GitHub does not promise the same zip. */
export const PAGE_DIGESTS = new Map(Object.entries(digests.files));
