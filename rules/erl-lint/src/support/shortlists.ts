import type { Model, Occurrence, RecordUse } from '@erlint/sdk';

/** Most of a model's longest lists is of no interest to any rule. One pass picks out the rest for all of them. */
export function oncePerModel<Result, Rest extends unknown[]>(
  pick: (model: Model, ...rest: Rest) => Result,
): (model: Model, ...rest: Rest) => Result {
  const known = new WeakMap<Model, Result>();
  return (model, ...rest) => {
    const result = known.get(model) ?? pick(model, ...rest);
    known.set(model, result);
    return result;
  };
}

/** The mentions of variables that are not plainly bound. */
export const unusualOccurrences = oncePerModel(({ occurrences }): readonly Occurrence[] =>
  occurrences.filter(({ state }) => state.kind !== 'bound'),
);

/** All uses of records but those of a tuple record that name fields which it has, once each. */
export const unusualRecordUses = oncePerModel(({ recordUses }): readonly RecordUse[] =>
  recordUses.filter((use) => use.kind !== 'tuple' || hasUnusualField(use)),
);

function hasUnusualField({ record, fields }: RecordUse): boolean {
  return fields.some(({ kind, name, repeated }) => kind !== 'named' || repeated || !record?.fields.has(name));
}
