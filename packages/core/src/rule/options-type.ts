/** A JSON Schema for a rule's options. */
export interface OptionsSchema {
  readonly type: 'object';
  readonly [keyword: string]: unknown;
}

interface Primitives {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
}

type Required<Schema> = Schema extends { required: readonly (infer Name)[] } ? Name : never;

/** A property is always there when it is required or has a default. */
type Present<Schema, Properties> = {
  [Name in keyof Properties]: Properties[Name] extends { default: unknown } ? Name : Name & Required<Schema>;
}[keyof Properties];

type ObjectOf<Schema, Properties> = {
  readonly [Name in Present<Schema, Properties>]: ValueOf<Properties[Name]>;
} & {
  readonly [Name in Exclude<keyof Properties, Present<Schema, Properties>>]?: ValueOf<Properties[Name]>;
};

/** The type of the values that a schema accepts, once their defaults are filled in. */
export type ValueOf<Schema> = Schema extends { const: infer Value }
  ? Value
  : Schema extends { enum: readonly (infer Value)[] }
    ? Value
    : Schema extends { anyOf: readonly (infer Choice)[] } | { oneOf: readonly (infer Choice)[] }
      ? ValueOf<Choice>
      : Schema extends { type: infer Name extends keyof Primitives }
        ? Primitives[Name]
        : Schema extends { type: 'array' }
          ? readonly (Schema extends { items: infer Item } ? ValueOf<Item> : unknown)[]
          : Schema extends { properties: infer Properties }
            ? ObjectOf<Schema, Properties>
            : Schema extends { additionalProperties: infer Value extends object }
              ? Readonly<Record<string, ValueOf<Value>>>
              : unknown;
