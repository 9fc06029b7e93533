// Modules that scripts/bundle-page.ts writes as it builds.
declare module 'built:bundles' {
  /** By the name that each has under dist/. */
  export const bundles: Record<string, () => Promise<unknown>>;
  export const hashes: Record<string, string>;
}

declare module 'built:validators' {
  import type { ValidateFunction } from 'ajv';

  /** By the SHA-256 of the schema. */
  export const validators: Record<string, () => ValidateFunction>;
}

declare module 'built:shipped' {
  /** The files of the package that the page reads, by their paths in it. */
  export const files: Record<string, string>;
}

declare module 'built:demo' {
  /** By their paths in studies/demo-texts. */
  export const files: Record<string, string>;
}
