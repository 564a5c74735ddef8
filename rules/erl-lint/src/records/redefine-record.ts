import { defineRule, show } from '@erlint/sdk';
import { firstHere } from '../support/declarations.js';

export default defineRule({
  docs: {
    summary: 'A record that is defined or imported twice.',
    reason: 'Two headers may define it, or one may be included twice without a guard.',
    bad: `-record(user, {name}).\n-record(user, {id}).`,
    good: `-record(user, {name, id}).`,
  },
  level: 'error',
  messages: {
    twice: ({ name }: { name: string }) => `record #${show(name)} is defined already`,
    imported: ({ module, name }: { module: string; name: string }) =>
      `record #${show(name)} is imported from ${show(module)} already`,
    local: ({ name }: { name: string }) =>
      `record #${show(name)} cannot be imported, since this module defines it`,
  },
  compiler: {
    descriptors: {
      twice: '{redefine_record,Name}',
      imported: '{redefine_imported_record,{Module,Name}}',
      local: '{redefine_local_record,Name}',
    },
  },
  create: ({ model, report }) => ({
    recordDefinition(node) {
      const earlier = model.redeclares(node);
      if (earlier?.type === 'importRecordAttribute')
        report(node, 'imported', { module: earlier.module, name: node.name }, firstHere(earlier));
      else if (earlier !== undefined) report(node, 'twice', node, firstHere(earlier));
    },
    importRecordAttribute(node) {
      for (const name of node.names) {
        const other = model.records.get(name)?.definition ?? model.importedRecords.get(name);
        if (other === undefined || model.forms.indexOf(other) >= model.forms.indexOf(node)) continue;
        if (other.type === 'recordDefinition') report(node, 'local', { name }, firstHere(other));
        else report(node, 'imported', { module: other.module, name }, firstHere(other));
      }
    },
  }),
});
