import { oncePerModule, type Occurrence, type RecordUse } from '@erlint/sdk';

// Most of a model's longest lists is of no interest to any rule. One pass picks out the rest for all of them.

/** The mentions of variables that are not plainly bound. */
export const unusualOccurrences = oncePerModule(({ model }): readonly Occurrence[] =>
  model.occurrences.filter(({ state }) => state.kind !== 'bound'),
);

/** All uses of records but those of a tuple record that name fields which it has, once each. */
export const unusualRecordUses = oncePerModule(({ model }): readonly RecordUse[] =>
  model.recordUses.filter((use) => use.kind !== 'tuple' || hasUnusualField(use)),
);

function hasUnusualField({ record, fields }: RecordUse): boolean {
  return fields.some(({ kind, name, repeated }) => kind !== 'named' || repeated || !record?.fields.has(name));
}
