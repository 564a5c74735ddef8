// prettier-ignore
const MODEL_PARTS = [
  'forms', 'features', 'misplaced', 'behaviours', 'functions', 'exports', 'imports', 'specs', 'callbacks',
  'calls', 'guardTests', 'records', 'importedRecords', 'recordUses', 'types', 'typeUses', 'typeVariables',
  'bindings', 'occurrences',
] as const;

const WRITTEN_PARTS = [
  'forms',
  'tokens',
  'comments',
  'macroDefinitions',
  'macroUses',
  'includes',
  'skipped',
] as const;

const SHARED = [
  'model.options.all',
  'options',
  ...MODEL_PARTS.map((part) => `model.${part}`),
  ...WRITTEN_PARTS.map((part) => `written.${part}`),
  'terms',
  'lines',
];

type Contents = readonly (readonly [step: string, value: unknown])[];

/**
 * Remembers all that rules share, to tell afterwards whether one changed it.
 * Freezing would not do: it misses maps and sets, and code that is not strict ignores it in silence.
 */
export class Snapshot {
  private readonly seen = new Map<object, { path: string; contents: Contents }>();

  /** Takes the context of any view. */
  constructor(context: object) {
    const queue = SHARED.map((path): [path: string, value: unknown] => [path, valueAt(context, path)]);
    for (const [path, value] of queue) {
      if (typeof value !== 'object' || value === null || this.seen.has(value)) continue;
      const contents = contentsOf(value);
      this.seen.set(value, { path, contents });
      for (const [step, inner] of contents) queue.push([path + step, inner]);
    }
  }

  /** The path of the first thing that is not as it was. */
  findChange(): string | undefined {
    for (const [object, { path, contents }] of this.seen) {
      const now = contentsOf(object);
      if (now.length !== contents.length) return path;
      const changed = now.find(
        ([step, value], index) => step !== contents[index]?.[0] || !Object.is(value, contents[index][1]),
      );
      if (changed) return path + changed[0];
    }
    return undefined;
  }
}

function valueAt(root: unknown, path: string): unknown {
  return path
    .split('.')
    .reduce((value, key): unknown => (value instanceof Object ? Reflect.get(value, key) : undefined), root);
}

function contentsOf(object: object): Contents {
  if (object instanceof Map) return [...object].map(([key, value]) => [`.get(${String(key)})`, value]);
  if (isIterable(object)) return [...object].map((value, index) => [`[${index}]`, value]);
  // A source fills its table of lines when it is first asked for a position.
  const keys = 'position' in object && 'text' in object ? ['path', 'text'] : Object.keys(object);
  return keys.map((key) => [`.${key}`, Reflect.get(object, key)]);
}

function isIterable(object: object): object is Iterable<unknown> {
  return Symbol.iterator in object;
}
