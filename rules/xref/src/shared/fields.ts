import type { Node, RecordUse } from '@erlint/sdk';

/** For each record, the fields that `pick` takes from its uses. */
export function fieldsByRecord(
  uses: readonly RecordUse[],
  pick: (use: RecordUse) => readonly string[],
): Map<string, Set<string>> {
  const byRecord = new Map<string, Set<string>>();
  for (const use of uses) {
    const record = use.record?.name ?? use.name ?? '';
    const fields = byRecord.get(record) ?? new Set();
    byRecord.set(record, fields);
    for (const field of pick(use)) fields.add(field);
  }
  return byRecord;
}

export function isRecordInfo(node: Node): boolean {
  return node.type === 'call' && node.callee.type === 'atom' && node.callee.value === 'record_info';
}
