import { defineRule, lazyPattern } from '@erlint/sdk';
import { AS_WRITTEN } from './shared/conditions.js';

const CASE_ARGUMENT_FROM = 26;

const REWRITES = [
  {
    from: lazyPattern('string:lowercase(binary:encode_hex(_@Data))', AS_WRITTEN),
    to: 'binary:encode_hex(_@Data, lowercase)',
  },
  {
    from: lazyPattern('string:uppercase(binary:encode_hex(_@Data))', AS_WRITTEN),
    to: 'binary:encode_hex(_@Data)',
  },
  {
    from: lazyPattern(
      [
        'string:lowercase(binary_to_list(binary:encode_hex(_@Data)))',
        'string:to_lower(binary_to_list(binary:encode_hex(_@Data)))',
      ],
      AS_WRITTEN,
    ),
    to: 'binary_to_list(binary:encode_hex(_@Data, lowercase))',
  },
];

export default defineRule({
  docs: {
    summary: 'The case of hexadecimal digits is changed after they were written.',
    reason:
      '`binary:encode_hex/2` writes either case at once, where `string:lowercase/1` goes over the text again as ' +
      'Unicode. The rule is silent in a project that supports a release before OTP 26.',
    fix: 'leaves the case to `binary:encode_hex`.',
    bad: 'hex(Digest) -> string:lowercase(binary:encode_hex(Digest)).',
    good: 'hex(Digest) -> binary:encode_hex(Digest, lowercase).',
  },
  messages: {
    recased: () => ({
      text: 'the digits are gone over again for their case',
      help: 'binary:encode_hex/2 takes lowercase or uppercase',
    }),
  },
  create(context) {
    if (context.oldestRelease < CASE_ARGUMENT_FROM) return {};
    return {
      call(node) {
        if (context.resolveCall(node)?.module !== 'string') return;
        for (const { from, to } of REWRITES) {
          const match = from.match(node, context);
          if (match) context.report(match, 'recased', undefined, { fix: match.replaceWith(to) });
        }
      },
    };
  },
});
