import { readCounted } from '../../lib/attribution/close/counted.js';
import shipped from '../../lib/attribution/close/data/reference.json';
import { referenceWorks } from '../../lib/attribution/close/reference.js';

/** A writer's reference works, as if a user had brought their texts. */
export const worksBy = (name) =>
  referenceWorks().flatMap(({ author, marks }, at) =>
    author === name ? { ...readCounted(shipped.works[at].counted), marks } : [],
  );

export const unmarked = (work) => ({ ...work, marks: [] });
