/** Marks a folder that `medlatin export` wrote into. */
export const EXPORT_LIST = '.medlatin-export.json';
