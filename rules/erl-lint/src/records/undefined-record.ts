import {
  bifName,
  defineRule,
  nearestName,
  show,
  type Attribute,
  type Call,
  type Node,
  type Release,
  type Term,
  type Value,
} from '@erlint/sdk';
import { ownFile } from '../support/declarations.js';
import { respelling } from '../support/fixes.js';
import { candidates, didYouMean, withGuess } from '../support/guesses.js';
import { optionEntries } from '../support/options.js';
import { unusualRecordUses } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary: 'A record that is used without a definition above.',
    reason: 'The name is misspelt, the definition comes too late, or its header is not included.',
    fix: 'unsafe. Changes a misspelt name to the one that is near it.',
    bad: `new() -> #user{}.\n-record(user, {name}).`,
    good: `-record(user, {name}).\nnew() -> #user{}.`,
  },
  level: 'error',
  messages: {
    undefined: ({ name, guess }: { name: Value; guess: string | undefined }) => ({
      text: `record #${show(name)} is not defined`,
      help: didYouMean(guess && `#${show(guess)}`),
    }),
    anonymous: () => 'a record cannot be built without its name',
  },
  compiler: {
    descriptors: {
      undefined: withGuess('{undefined_record,Name}'),
      anonymous: "{undefined_native_record,'_'}",
    },
  },
  create: (context) => {
    const { model, release, report } = context;

    function reportUndefined(node: Node, name: string): void {
      const later = model.records.get(name)?.definition;
      const others = candidates(model, model.records.keys(), model.importedRecords.keys()).filter(
        (other) => other !== name,
      );
      const related = later && [{ target: later, message: 'defined here, too late' }];
      const fix = later ? undefined : respelling(node, name, others, context);
      report(
        node,
        'undefined',
        { name, guess: later ? undefined : nearestName(name, others) },
        { related, fix },
      );
    }

    function checkOption(attribute: Attribute, entry: Term): void {
      if (entry.type !== 'atom') report(attribute, 'undefined', { name: entry, guess: undefined });
      else if (!model.records.has(entry.value) && !model.importedRecords.has(entry.value))
        reportUndefined(attribute, entry.value);
    }

    return {
      module() {
        for (const { node, kind, name, role } of unusualRecordUses(context)) {
          if (name === undefined) {
            if (node.type === 'record' && role === 'body') report(node, 'anonymous');
          } else if (kind === 'undefined') {
            const place = node.type === 'call' ? placeInCall(node, release) : node;
            if (place !== undefined) reportUndefined(place, name);
          }
        }
        if (model.options.warns('unused_record') === false || ownFile(model) === undefined) return;
        for (const { attribute, entry } of optionEntries(model, 'nowarn_unused_record'))
          checkOption(attribute, entry);
      },
    };
  },
});

function placeInCall(call: Call, release: Release): Node | undefined {
  if (bifName(call) !== 'record_info') return call.args[1];
  // With native records came another complaint for this, which `record-info` makes.
  return release.semantics.nativeRecords ? undefined : call.callee;
}
