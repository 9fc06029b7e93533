import { type BodyOf, Dictionary, kind, List, OneOf, Optional, Sha256, Struct, Text } from './common.js';

export const LISTING = kind('listing', 1, 'The files of a dataset as they were fetched.', {
  source: Struct({
    identity: Text,
    form: OneOf(['zip', 'folder', 'download']),
    sha256: Sha256,
    checksum: OneOf(['verified', 'not-available'], 'Whether the Zenodo record confirmed the download'),
    licence: Optional(Text),
  }),
  files: Dictionary(Sha256),
  edited: Optional(
    List(Text, { description: "Files that were the user's before a source had them too, and stay so" }),
  ),
  origin: Optional(
    Struct(
      {
        declared: Sha256,
        chosen: Optional(Text),
      },
      "Only beside the data: a hash of the study's source, and the source that was named in its place. That is empty if it holds a secret or is not known.",
    ),
  ),
});

export type Listing = BodyOf<typeof LISTING>;
