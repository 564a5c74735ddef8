import { defineRule, listElements, show, type Attribute } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: '`-export_record` must list native records that the module defines.',
    reason: 'A tuple record exists only at compile time, and is shared through a header.',
    bad: `-export_record([point]).\n-record(point, {x, y}).`,
    good: `-export_record([point]).\n-record #point{x, y}.`,
  },
  level: 'error',
  releases: { from: 29 },
  messages: {
    malformed: () => '-export_record takes a list of record names',
    undefined: ({ name }: { name: string }) => `there is no native record #${show(name)} to export`,
    tuple: () => 'only a native record can be exported',
    twice: ({ name }: { name: string }) => `record #${show(name)} is exported already`,
  },
  compiler: {
    descriptors: {
      malformed: 'bad_export_record',
      undefined: '{undefined_native_record,Name}',
      tuple: 'tuple_record_export',
      twice: '{native_record_already_exported,Name}',
    },
  },
  create: ({ model, report }) => {
    // The compiler notices a repeat only of a name that it has refused.
    const refused = new Set<string>();

    function check(attribute: Attribute, name: string): void {
      const native = model.records.get(name)?.definition.native;
      if (native === true) return;
      if (refused.has(name)) report(attribute, 'twice', { name });
      else if (native === false) report(attribute, 'tuple');
      else report(attribute, 'undefined', { name });
      refused.add(name);
    }

    return {
      module() {
        for (const attribute of model.attributes('export_record')) {
          const entries = listElements(attribute.value);
          if (entries === undefined) report(attribute, 'malformed');
          for (const entry of entries ?? []) {
            if (entry.type !== 'atom') {
              report(attribute, 'malformed');
              break;
            }
            check(attribute, entry.value);
          }
        }
      },
    };
  },
});
