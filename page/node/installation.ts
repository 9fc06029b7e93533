// Stands in for pipeline/files/installation.ts: the steps are in the worker's own bundle, and not in files beside it.
import { bundles, hashes } from 'built:bundles';
import { files } from 'built:shipped';
import { put } from './disk.js';

export const PACKAGE_FOLDER = '/medlatin';

for (const [name, text] of Object.entries(files))
  put(`${PACKAGE_FOLDER}/${name}`, new TextEncoder().encode(text));

export const bundlePath = (bundle: string): string => bundle;

/** That of the command's bundle, which is made from the same source. */
export const bundleHash = (bundle: string): string => hashes[bundle];

export const importBundle = <Exports>(bundle: string): Promise<Exports> =>
  bundles[bundle]() as Promise<Exports>;
