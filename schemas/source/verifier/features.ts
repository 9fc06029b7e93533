import {
  Count,
  Counts,
  Flag,
  kind,
  List,
  ObjectName,
  Optional,
  ProtocolName,
  Struct,
  Text,
  Texts,
} from '../common.js';

const blockFields = { name: Text, isNgram: Flag, minRows: Count, width: Count };

export const FEATURES = kind(
  'features',
  1,
  'Counts for a corpus, as one compressed sparse row matrix per block. A document has one row for the whole, then one per segment.',
  {
    protocol: ProtocolName,
    hidesHeldOut: Optional(Flag),
    documents: List(Struct({ name: Text, author: Text, rows: Count })),
    blocks: List(
      Struct({
        ...blockFields,
        terms: ObjectName,
        rowStart: ObjectName,
        columns: ObjectName,
        counts: ObjectName,
        idf: Optional(ObjectName),
      }),
    ),
  },
);

export const TEXT_FEATURES = kind(
  'text-features',
  1,
  'Counts for a disputed text, with a vocabulary of its own.',
  {
    rowWords: Counts,
    blocks: List(Struct({ ...blockFields, terms: Texts, rowStart: Counts, columns: Counts, counts: Counts })),
  },
);

export const SELECTION = kind(
  'selection',
  1,
  'The columns kept for one author, numbered through all blocks: for the whole corpus, and what each held-out document toggles.',
  { kept: Count, whole: ObjectName, toggledStart: ObjectName, toggled: ObjectName },
);
