import { applyFixes, type Edit } from '@erlint/core';
import { decodeSource, type FileContent } from '@erlint/syntax';
import type { Moves } from '../baseline/moves.js';
import type { Finding } from '../findings.js';
import type { FileResult } from '../linters/linter.js';
import { encode } from './encode.js';

export interface FileFix {
  /** Absent when the file stays as it is. */
  readonly change?: Change;
  /** Why fixes were thrown away. */
  readonly remarks: readonly string[];
  /** The rules whose fixes were. */
  readonly thrownAway?: readonly string[];
}

export interface Change {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  /** How many findings it mends. */
  readonly fixed: number;
  /** The edits of each pass in order, each to the text that the pass before left. */
  readonly passes: readonly (readonly Edit[])[];
  /** What the file alone shows of the findings that are left, in the new text. */
  readonly left: readonly Pick<Finding, 'file' | 'rule' | 'line'>[];
  /** What has to change in baselines along with it. */
  readonly moves?: readonly Moves[];
}

/** Works out the file's new bytes, in its own encoding. */
export function fixFile(
  before: Uint8Array,
  findings: readonly Finding[],
  lint: (content: FileContent) => FileResult,
  unsafe: boolean,
): FileFix {
  const { text, encoding } = decodeSource(before);
  if (!encode(text, encoding)?.equals(before)) {
    return { remarks: [`not fixed, because not all of it is valid ${encoding}`] };
  }
  const result = applyFixes({
    text,
    diagnostics: findings.map(asTheBuildSeesIt),
    lint: (version) => lint(encode(version, encoding) ?? version).diagnostics.map(asTheBuildSeesIt),
    unsafe,
  });
  const remarks = result.rejected.map(({ diagnostic: { rule, line }, reason }) => {
    return `the fix for ${rule}${line === null ? '' : ` on line ${line}`} was thrown away, because ${reason}`;
  });
  const thrownAway = [...new Set(result.rejected.map(({ diagnostic }) => diagnostic.rule))];
  if (result.text === text) return { remarks, thrownAway };
  const after = encode(result.text, encoding);
  if (after === undefined)
    return { remarks: [`not fixed, because the new text does not fit in ${encoding}`] };
  const left = result.diagnostics.map(({ file, rule, line }) => ({ file, rule, line }));
  return {
    change: { before, after, fixed: result.fixed.length, passes: result.passes, left },
    remarks,
    thrownAway,
  };
}

/** Under `warnings_as_errors` a new warning breaks the build too, unless the next pass mends it. */
function asTheBuildSeesIt(finding: Finding): Finding {
  return finding.treatedAsError && finding.fix?.safe !== true ? { ...finding, severity: 'error' } : finding;
}
