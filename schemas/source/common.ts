// Its own `Type` object would bring the whole library into every bundle.
import * as Type from '@sinclair/typebox';
import type { Static, TObject, TOptional, TProperties, TSchema, TUnsafe } from '@sinclair/typebox';

/** A stored format. Every value carries the format's name and version, and `Body` is the rest. */
export interface Kind<Body> {
  name: string;
  version: number;
  schema: TSchema;
  /** Never set: it only carries the type. */
  body?: Body;
}

export type BodyOf<K> = K extends Kind<infer Body> ? Body : never;

export function kind<Properties extends TProperties>(
  name: string,
  version: number,
  description: string,
  properties: Properties,
): Kind<Static<TObject<Properties>>> {
  const header = { kind: Type.Literal(name), version: Type.Literal(version) };
  return {
    name,
    version,
    schema: Type.Object({ ...header, ...properties }, { description, additionalProperties: false }),
  };
}

export const Struct = <Properties extends TProperties>(
  properties: Properties,
  description?: string,
): TObject<Properties> =>
  Type.Object(properties, { additionalProperties: false, ...(description && { description }) });

export const OneOf = <const Value extends string>(
  values: readonly Value[],
  description?: string,
): TUnsafe<Value> =>
  Type.Unsafe<Value>({ type: 'string', enum: values, ...(description && { description }) });

export const Dictionary = <Value extends TSchema>(
  value: Value,
  description?: string,
): TUnsafe<Record<string, Static<Value>>> =>
  Type.Unsafe({ type: 'object', additionalProperties: value, ...(description && { description }) });

export const Text = Type.String();
export const Flag = Type.Boolean();
export const Real = Type.Number();
export const Count = Type.Integer({ minimum: 0 });
export const Texts = Type.Array(Text);
export const Reals = Type.Array(Real);
export const Counts = Type.Array(Count);
export const Sha256 = Type.String({ pattern: '^[0-9a-f]{64}$' });
export const ObjectName = Type.String({
  pattern: '^[0-9a-f]{64}\\.[a-z]+$',
  description: 'A file under artifacts/objects, named by its SHA-256',
});
export const Range = Type.Unsafe<[number, number]>(Type.Array(Real, { minItems: 2, maxItems: 2 }));
export const ProtocolName = OneOf(['as-run', 'as-described']);
export const WarningFields = { code: Text, message: Text, line: Type.Optional(Count) };

export const List = Type.Array;
export const Optional = Type.Optional;

export const Optionals = <Value extends TSchema, const Key extends string>(
  value: Value,
  keys: Key[],
): Record<Key, TOptional<Value>> =>
  Object.fromEntries(keys.map((key) => [key, Optional(value) as TSchema])) as Record<Key, TOptional<Value>>;

export const Nullable = <Value extends TSchema>(value: Value): TUnsafe<Static<Value> | null> =>
  Type.Unsafe({ anyOf: [value, { type: 'null' }] });
