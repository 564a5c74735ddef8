import type { ModuleInfo, Place } from '@erlint/sdk';

/** A place in a fifth of the room. Facts hold thousands, of which few are ever reported. */
export type PackedPlace = readonly [
  line: number,
  column: number | null,
  endLine: number,
  endColumn: number | null,
  flags: number,
  ...editable: number[],
];

const SUPPRESSED = 1;
const VARIES = 2;

/** It leaves out the file, which the caller keeps once for many. */
export function pack({ line, column, endLine, endColumn, suppressed, varies, editable }: Place): PackedPlace {
  const flags = (suppressed ? SUPPRESSED : 0) | (varies ? VARIES : 0);
  return editable
    ? [line, column, endLine, endColumn, flags, editable[0], editable[1]]
    : [line, column, endLine, endColumn, flags];
}

export function unpack(
  [line, column, endLine, endColumn, flags, start, end]: PackedPlace,
  file: string,
  owner: ModuleInfo,
): Place {
  return {
    file,
    line,
    column,
    endLine,
    endColumn,
    owner: owner.file ?? file,
    suppressed: (flags & SUPPRESSED) !== 0 || undefined,
    varies: (flags & VARIES) !== 0 || undefined,
    editable: start === undefined || end === undefined ? undefined : [start, end],
  };
}
