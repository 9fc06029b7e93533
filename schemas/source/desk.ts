import * as Type from '@sinclair/typebox';
import type { Static } from '@sinclair/typebox';
import { CITATION_RULES } from '../../lib/input/citations.js';
import { METHOD_NAMES } from '../../lib/methods/catalogue.js';
import { Count, Flag, kind, OneOf, Struct, Text } from './common.js';

const Maybe = (description: string): Type.TOptional<Type.TBoolean> =>
  Type.Optional(Type.Boolean({ description }));

const held = {
  id: Type.String({ description: 'New whenever the content is. In a saved study, where the file lies.' }),
  path: Type.String({ description: 'With /, from the folder that was dropped.' }),
  bytes: Count,
  isDemo: Maybe('It came with the demo.'),
};

const Held = Struct(held);

const KnownFile = Struct(
  {
    ...held,
    isText: Flag,
    guess: Type.Optional(Struct({ author: Text, title: Text, isFromHeader: Flag })),
    remarks: Type.Array(Text),
    skipped: Type.Optional(Type.String({ description: 'Why the commands pass it over.' })),
    author: Type.Optional(Type.String({ description: 'Typed by the user.' })),
    isLeftOut: Maybe('Unticked by the user.'),
  },
  'A file of step 1, with what was found when its drop was read alone.',
);

const Drop = Struct(
  { files: Type.Array(KnownFile, { minItems: 1 }), isUnaimed: Maybe('It was dropped beside the steps.') },
  'One folder or zip, or one loose file.',
);

const Library = Struct({
  ...held,
  isBuiltIn: Type.Boolean({ description: 'The archive of the built-in library, and not a corpus.' }),
  isUnused: Maybe('Unticked by the user.'),
});

const Desk = Struct({
  corpus: Type.Array(KnownFile),
  tables: Type.Array(Held, { description: 'Tables of authors that came loose. The last one counts most.' }),
  waiting: Type.Array(Drop, { description: 'Drops of which the user has yet to say what they mean.' }),
  texts: Type.Array(Held),
  pasted: Text,
  library: Type.Optional(Library),
  question: OneOf(['attribute', 'compare', 'seams', 'explore']),
  author: Type.String({ description: 'Empty for "who?".' }),
  method: OneOf(METHOD_NAMES),
  citations: Type.Optional(OneOf(CITATION_RULES)),
  functionWords: Type.Optional(Flag),
});

export const DESK = kind('desk', 1, 'All that was on the page when it saved a study.', {
  study: Type.String({
    description: 'A digest of the study beside it, which shows whether that was edited.',
  }),
  desk: Desk,
});

export type Held = Static<typeof Held>;
export type KnownFile = Static<typeof KnownFile>;
export type Drop = Static<typeof Drop>;
export type Library = Static<typeof Library>;
export type Desk = Static<typeof Desk>;
