import { defineRule, show } from '@erlint/sdk';
import { visitingOptions } from './shared/options.js';

const OLD_VERSIONS = new Set(['sslv3', 'tlsv1', 'tlsv1.1', 'dtlsv1']);

export default defineRule({
  docs: {
    summary: 'A version of TLS before 1.2 is switched on.',
    reason:
      "Those versions have known attacks, and OTP leaves them off by default (the EEF's guidelines, on `ssl`). " +
      'The rule is silent in tests. It is wrong where a peer knows nothing newer.',
    bad: `options() -> [{versions, ['tlsv1.2', 'tlsv1.1']}].`,
    good: `options() -> [{versions, ['tlsv1.3', 'tlsv1.2']}].`,
  },
  messages: {
    old: ({ version }: { version: string }) => ({
      text: `${show(version)} is no longer secure`,
      help: "allow only 'tlsv1.3' and 'tlsv1.2' (EEF secure coding, ssl)",
    }),
  },
  create: (context) =>
    visitingOptions(context, {
      versions(value) {
        const list = context.model.boundTo(value) ?? value;
        const versions = list.type === 'list' ? list.elements.filter((each) => each.type === 'atom') : [];
        const old = versions.find((version) => OLD_VERSIONS.has(version.value));
        if (old) context.report(old, 'old', { version: old.value });
      },
    }),
});
