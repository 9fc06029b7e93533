// The reference's writers by name, apart from their counts, which planning does not need.
import shipped from './data/writers.json';

export const REFERENCE_WRITERS: string[] = shipped.writers;
