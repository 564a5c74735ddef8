import { defineRule } from '@erlint/sdk';
import type { Expression, FieldDefinition, Place, QualifiedName, Span } from '@erlint/sdk';

interface Suspect {
  readonly field: string;
  readonly place: Place;
  /** The `=`, where `::` can take its place. */
  readonly sign: Place | undefined;
  /** Absent when the module itself shows that the default is a type. */
  readonly remote: QualifiedName | undefined;
}

export default defineRule({
  docs: {
    summary: "A record's field has `=` before its type, where `::` belongs.",
    reason:
      'The type becomes a default value, and so a call to a function that does not exist. ' +
      'Nothing fails until some code builds the record without that field. ' +
      'The rule is silent where a function has the name too, as `node()` does.',
    fix: 'unsafe. Writes `::`, after which the field defaults to `undefined`.',
    bad: `-record(user, {name = binary()}).`,
    good: `-record(user, {name :: binary()}).`,
  },
  messages: {
    type: ({ field }: { field: string }) => ({
      text: `the default of the field ${field} is a type, not a value`,
      help: 'write :: in place of =',
    }),
  },
  gatherFrom: 'linted',
  create(context) {
    const { model, release, placeOf, resolveCall } = context;
    const suspects: Suspect[] = [];
    return {
      fieldDefinition(node) {
        if (node.default === undefined) return;
        for (const call of callsIn(node.default)) {
          const target = resolveCall(call);
          if (target === undefined || target.via === 'autoImport') continue;
          const { module, name, arity, via } = target;
          const isType = release.isBuiltInType(name, arity) || model.types.has(name, arity);
          const mayBeFunction =
            model.functions.has(name, arity) || (!model.isComplete && !release.isBuiltInType(name, arity));
          if (via === 'local' && (!isType || mayBeFunction)) continue;
          const sign = signOf(node, node.default);
          suspects.push({
            field: node.field.value,
            place: placeOf(node.default),
            sign: sign && placeOf(sign),
            remote: via === 'local' ? undefined : { module, name, arity },
          });
          return;
        }
      },
      gather: () => suspects,
    };
  },
  conclude({ gathered, project, report }) {
    const isOnlyType = ({ module, name, arity }: QualifiedName): boolean => {
      const home = project.module(module);
      return home?.exportsType(name, arity) === true && home.exportsFunction(name, arity) === false;
    };
    for (const { field, place, sign, remote } of gathered.flatMap(({ facts }) => facts)) {
      if (remote && !isOnlyType(remote)) continue;
      const fix = sign && { title: 'Change = to ::', safe: false, edits: [{ target: sign, text: '::' }] };
      report(place, 'type', { field }, { fix });
    }
  },
});

/** The calls in what also reads as a type: `binary()`, `[binary()]`, `{atom(), integer()}`, `#{atom() => term()}`. */
function callsIn(node: Expression): Expression[] {
  if (node.type === 'list' || node.type === 'tuple') return node.elements.flatMap(callsIn);
  if (node.type === 'map') return node.fields.flatMap(({ key, value }) => [key, value].flatMap(callsIn));
  return node.type === 'call' ? [node] : [];
}

function signOf({ source, field, annotation }: FieldDefinition, value: Expression): Span | undefined {
  const between = /^(\s*)=\s*$/.exec(source.text.slice(field.end, value.start));
  const start = field.end + (between?.[1]?.length ?? 0);
  return between && !annotation ? { source, start, end: start + 1 } : undefined;
}
