import { show, type ModuleContext, type Shape } from '@erlint/sdk';
import { headOf } from './choice.js';
import type { Row } from './outcome.js';
import { ANY, partsOf } from './shapes.js';

/** The parts of a row's patterns that are still to be compared. */
interface Columns {
  readonly shape: Shape;
  readonly next: Columns | undefined;
}

interface Cursor {
  readonly row: Row;
  readonly columns: Columns | undefined;
}

/** The first release that sees that `#{}` leaves no map to the clauses below. */
const EMPTY_MAP_COVERS_FROM = 28;

/**
 * The pairs of arms that the compiler compares, the upper first. It sorts arms by their patterns from left to right,
 * never moving one past an arm that has a variable there, and looks only at those that end up side by side.
 */
export function neighboursIn(rows: readonly Row[], context: ModuleContext): [Row, Row][] {
  const pairs: [Row, Row][] = [];
  const isUnconditional = ({ row }: Cursor): boolean =>
    row.holds ?? context.model.conditionsHold(headOf(row.arm)) === true;

  const sort = (cursors: readonly Cursor[], below: readonly Cursor[] | undefined): void => {
    if (cursors.length < 2 && !below) return;
    if (!cursors[0]?.columns) {
      const index = cursors.findIndex(isUnconditional);
      const upper = cursors[index]?.row;
      for (const lower of [cursors[index + 1], below && firstTried(below)]) {
        if (upper && lower) pairs.push([upper, lower.row]);
      }
      return;
    }
    const runs = runsOf(cursors, (cursor) => shapeAt(cursor).kind === 'any');
    runs.forEach((run, index) => {
      if (run[0] && shapeAt(run[0]).kind === 'any') sort(run.map(advance), runs[index + 1] ?? below);
      else if (run.length > 1)
        for (const group of groupsOf(withoutMapsBelowEmpty(run))) sort(group, undefined);
    });
  };

  const withoutMapsBelowEmpty = (run: readonly Cursor[]): readonly Cursor[] => {
    if (context.release.number < EMPTY_MAP_COVERS_FROM) return run;
    const index = run.findIndex((cursor) => takesEveryMap(cursor) && isUnconditional(cursor));
    const upper = run[index];
    const lower = upper && run.slice(index + 1).find(isMap);
    if (!upper || !lower) return run;
    pairs.push([upper.row, lower.row]);
    return run.filter((cursor, place) => place <= index || !isMap(cursor));
  };

  const first = firstBinaryIn(rows);
  const inOrder = ({ asked }: Row): readonly Shape[] =>
    first > 0 ? [asked[first] ?? ANY, ...asked.toSpliced(first, 1)] : asked;
  sort(
    rows.map((row) => ({ row, columns: prepend(inOrder(row), undefined) })),
    undefined,
  );
  return pairs;
}

/** The compiler begins with the first argument that some clause takes apart as a binary, without naming the whole. */
function firstBinaryIn(rows: readonly Row[]): number {
  const isBinaryAt = ({ arm, asked }: Row, index: number): boolean => {
    const shape = asked[index];
    if (shape?.kind !== 'binary' || shape.pieces.length === 0) return false;
    const patterns = arm.type === 'clause' ? arm.patterns : [];
    const [whole] = patterns;
    return (
      (patterns.length === 1 && whole?.type === 'tuple' ? whole.elements : patterns)[index]?.type !== 'match'
    );
  };
  const asked = rows[0]?.asked ?? [];
  return asked.length < 2 ? 0 : asked.findIndex((_, index) => rows.some((row) => isBinaryAt(row, index)));
}

function shapeAt({ columns }: Cursor): Shape {
  return columns?.shape ?? ANY;
}

function isMap(cursor: Cursor): boolean {
  return shapeAt(cursor).kind === 'map';
}

function takesEveryMap({ columns }: Cursor): boolean {
  if (columns?.shape.kind !== 'map' || columns.shape.entries.length > 0) return false;
  let rest = columns.next;
  while (rest?.shape.kind === 'any') rest = rest.next;
  return rest === undefined;
}

function prepend(shapes: readonly Shape[], rest: Columns | undefined): Columns | undefined {
  return shapes.reduceRight<Columns | undefined>((next, shape) => ({ shape, next }), rest);
}

/** Steps into the first column. */
function advance({ row, columns }: Cursor): Cursor {
  return { row, columns: columns && prepend(insideOf(columns.shape), columns.next) };
}

function skip({ row, columns }: Cursor): Cursor {
  return { row, columns: columns?.next };
}

function textAt(cursor: Cursor): string | undefined {
  const shape = shapeAt(cursor);
  return shape.kind === 'constant' && shape.term.type === 'string' ? shape.term.value : undefined;
}

function insideOf(shape: Shape): readonly Shape[] {
  if (shape.kind === 'map')
    return shape.entries.toSorted((a, b) => (a.id < b.id ? -1 : 1)).map(({ value }) => value);
  if (shape.kind !== 'binary') return partsOf(shape) ?? [];
  const [first, ...pieces] = shape.pieces;
  return first ? [first.value, { kind: 'binary', pieces }] : [];
}

function runsOf(cursors: readonly Cursor[], keyOf: (cursor: Cursor) => unknown): Cursor[][] {
  const runs: Cursor[][] = [];
  let key: unknown;
  for (const cursor of cursors) {
    const previous = key;
    key = keyOf(cursor);
    if (key === previous) runs.at(-1)?.push(cursor);
    else runs.push([cursor]);
  }
  return runs;
}

/** Those that begin alike, stepped into what they begin with. Maps and binaries can overlap, so they keep their order. */
function groupsOf(run: readonly Cursor[]): Cursor[][] {
  // Strings are told apart in one step, unless some list pattern must be followed cell by cell.
  const takesStringsWhole = run.every(
    (cursor) => constructorOf(shapeAt(cursor)) !== CONS || textAt(cursor) !== undefined,
  );
  const alike = new Map<unknown, Cursor[]>();
  for (const cursor of run) {
    const text = takesStringsWhole ? textAt(cursor) : undefined;
    const key = text ? `\0"${text}` : (constructorOf(shapeAt(cursor)) ?? cursor);
    const group = alike.get(key);
    if (group) group.push(cursor);
    else alike.set(key, [cursor]);
  }
  const groups: Cursor[][] = [];
  for (const [key, group] of alike) {
    if (group.length < 2) continue;
    const ordered =
      key === MAP
        ? runsOf(commonKeysFirst(group), layoutOf)
        : key === BINARY
          ? runsOf(group, layoutOf)
          : [group];
    const step = typeof key === 'string' ? skip : advance;
    for (const each of ordered) groups.push(each.map(step));
  }
  return groups;
}

const [BINARY, CONS, MAP] = [Symbol('binary'), Symbol('cons'), Symbol('map')];

const CONSTRUCTORS: Partial<Record<Shape['kind'], symbol>> = { binary: BINARY, cons: CONS, map: MAP };

/** A tuple's is its size, and an atom's its name. */
function constructorOf(shape: Shape): unknown {
  if (shape.kind === 'tuple') return shape.elements.length;
  if (shape.kind !== 'constant') return CONSTRUCTORS[shape.kind];
  const { term } = shape;
  if (term.type === 'atom' || term.type === 'integer') return term.value;
  if (term.type === 'tuple') return term.elements.length;
  const isCons =
    term.type === 'string' ? term.value !== '' : term.type === 'list' && term.elements.length > 0;
  return isCons ? CONS : `\0${term.type === 'float' ? show(term) : '[]'}`;
}

function layoutOf(cursor: Cursor): string {
  const shape = shapeAt(cursor);
  if (shape.kind === 'map')
    return shape.entries
      .map(({ id }) => id)
      .sort()
      .join();
  return shape.kind === 'binary' ? (shape.pieces[0]?.layout.id ?? '') : '';
}

/** Maps that share some keys are compared by those, and then by the others. */
function commonKeysFirst(group: readonly Cursor[]): readonly Cursor[] {
  const entries = group.map(shapeAt).map((shape) => (shape.kind === 'map' ? shape.entries : []));
  const counts = new Map<string, number>();
  for (const { id } of entries.flat()) counts.set(id, (counts.get(id) ?? 0) + 1);
  const isCommon = ({ id }: { readonly id: string }): boolean => counts.get(id) === group.length;
  if (!entries[0]?.some(isCommon) || entries.flat().every(isCommon)) return group;
  return group.map(({ row, columns }, index) => {
    const own = entries[index] ?? [];
    const halves = [own.filter(isCommon), own.filter((entry) => !isCommon(entry))];
    return {
      row,
      columns: prepend(
        halves.map((half) => ({ kind: 'map', entries: half })),
        columns?.next,
      ),
    };
  });
}

const TEST_ORDER = ['binary', 'cons', 'tuple', 'map', 'atom', 'float', 'integer', 'nil'];

/** Of a run that is all lost, the compiler names only the arm that it would have tried first. */
function firstTried(run: readonly Cursor[]): Cursor | undefined {
  const byType = TEST_ORDER.map((type) => run.filter((cursor) => typeOf(shapeAt(cursor)) === type));
  const [binaries = [], ...others] = byType;
  const isLoneConstant = (same: readonly Cursor[]): boolean =>
    same.length === 1 && same.map(shapeAt).every(isConstant);
  const lone = new Set(byType.slice(0, 3).filter(isLoneConstant).flat());
  if (run.some((cursor) => shapeAt(cursor).kind === 'opaque')) return undefined;
  return (
    binaries.find((cursor) => !lone.has(cursor)) ?? run.find((cursor) => lone.has(cursor)) ?? others.flat()[0]
  );
}

function isConstant(shape: Shape): boolean {
  if (shape.kind !== 'binary') return shape.kind === 'constant';
  return shape.pieces.every(({ layout, value }) => layout.bits === 8 && value.kind === 'constant');
}

function typeOf(shape: Shape): string {
  if (shape.kind !== 'constant') return shape.kind;
  const { type } = shape.term;
  return type === 'list' || type === 'string' ? (constructorOf(shape) === CONS ? 'cons' : 'nil') : type;
}
