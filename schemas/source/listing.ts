import { type BodyOf, Dictionary, kind, OneOf, Optional, Sha256, Struct, Text } from './common.js';

export const LISTING = kind('listing', 1, 'The files of a dataset as they were fetched.', {
  source: Struct({
    identity: Text,
    form: OneOf(['zip', 'folder', 'download']),
    sha256: Sha256,
    checksum: OneOf(['verified', 'not-available'], 'Whether the Zenodo record confirmed the download'),
    licence: Optional(Text),
  }),
  files: Dictionary(Sha256),
});

export type Listing = BodyOf<typeof LISTING>;
