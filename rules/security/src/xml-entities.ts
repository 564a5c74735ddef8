import { defineRule, formatName, type QualifiedName } from '@erlint/sdk';
import { atomOf, knownOptions } from './shared/options.js';
import { DATA_OPTION, Origins } from './shared/origins.js';
import { sinksIn } from './shared/sinks.js';

const SCANNER_REFUSES_FROM = 27;

export default defineRule({
  docs: {
    summary: 'XML from data is parsed with entities allowed.',
    reason:
      "An entity can name a local file, or expand until memory runs out (the EEF's guidelines, on `xmerl`). " +
      '`xmerl_sax_parser` takes entities unless told not to, and so does `xmerl_scan` before OTP 27. `xmerl_scan` also ' +
      'makes an atom of every name, which `security/dynamic-atom` reports. The rule is silent on constants, on options ' +
      'that it cannot see, and in tests. It is wrong where the document is trusted.',
    bad: `parse(Xml) -> xmerl_sax_parser:stream(Xml, []).`,
    good: `parse(Xml) -> xmerl_sax_parser:stream(Xml, [disallow_entities]).`,
  },
  options: DATA_OPTION,
  messages: {
    allowed: ({ target, option }: { target: QualifiedName; option: string }) => ({
      text: `${formatName(target)} expands the entities that the document declares`,
      help: `pass ${option} (EEF secure coding, xmerl)`,
    }),
  },
  create: (context) => ({
    module() {
      const origins = new Origins(context);
      for (const target of ['xmerl_scan', 'xmerl_sax_parser'].flatMap((module) =>
        sinksIn(context, module, 'string', 'stream', 'file'),
      )) {
        const [document, list] = target.args;
        const options = knownOptions(list, context);
        if (!options || !origins.isData(document)) continue;
        const isScanner = target.module === 'xmerl_scan';
        const setting = options.findLast(
          ({ key }) => key === (isScanner ? 'allow_entities' : 'disallow_entities'),
        );
        const isAllowed = setting
          ? atomOf(setting.value, context) === 'true'
          : !isScanner || context.oldestRelease < SCANNER_REFUSES_FROM;
        const option = isScanner ? '{allow_entities, false}' : 'disallow_entities';
        if (isAllowed) context.report(target.node, 'allowed', { target, option });
      }
    },
  }),
});
