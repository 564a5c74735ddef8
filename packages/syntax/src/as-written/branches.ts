import { countBelow } from '../text/source-file.js';
import type { WrittenForm } from '../tree/as-written.js';
import type { Branch } from './written-file.js';

interface Open {
  readonly branch: Branch;
  readonly outer: Open | undefined;
}

/** Tells which branches are open at an offset. A directive lies outside its own conditional. */
export class Branches {
  private readonly offsets: number[] = [];
  private readonly openFrom: (Open | undefined)[] = [];

  constructor(forms: readonly WrittenForm[]) {
    let open: Open | undefined;
    for (const directive of forms) {
      if (directive.type !== 'conditional') continue;
      const opens = directive.kind.startsWith('if');
      const opening = opens ? directive : open?.branch.opening;
      const outer = opens ? open : open?.outer;
      open = opening && directive.kind !== 'endif' ? { branch: { opening, directive }, outer } : outer;
      this.offsets.push(directive.start, directive.end);
      this.openFrom.push(outer, open);
    }
  }

  at(offset: number): Branch[] {
    const branches: Branch[] = [];
    for (let open = this.openFrom[countBelow(this.offsets, offset + 1) - 1]; open; open = open.outer) {
      branches.push(open.branch);
    }
    return branches.reverse();
  }
}
