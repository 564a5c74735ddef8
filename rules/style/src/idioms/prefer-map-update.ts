import { defineRule, lazyPattern, type NodeType } from '@erlint/sdk';

const AS_WRITTEN = { notInside: 'macro' };

const REWRITES = {
  put: { pattern: lazyPattern('maps:put(_@Key, _@Value, _@Map)', AS_WRITTEN), operator: '=>' },
  update: { pattern: lazyPattern('maps:update(_@Key, _@Value, _@Map)', AS_WRITTEN), operator: ':=' },
};

/** The compiler warns of an update to a literal. */
const UPDATABLE = new Set<NodeType>(['var', 'call', 'recordAccess', 'mapUpdate']);

export default defineRule({
  docs: {
    summary: '`maps:put/3` or `maps:update/3` is called where the syntax for maps does the same.',
    reason: 'The syntax is shorter, and sets several keys at once.',
    fix: 'unsafe, as the map is then evaluated first, and the compiled code differs. Writes the update.',
    bad: 'rename(Name, User) -> maps:put(name, Name, User).',
    good: 'rename(Name, User) -> User#{name => Name}.',
  },
  messages: {
    called: ({ name, operator }: { name: string; operator: string }) => ({
      text: `maps:${name}/3 has a syntax of its own`,
      help: `write Map#{Key ${operator} Value}`,
    }),
  },
  create(context) {
    const { model } = context;
    return {
      call(node) {
        const name = node.args.length === 3 ? context.resolveCall(node)?.name : undefined;
        if (name !== 'put' && name !== 'update') return;
        const { pattern, operator } = REWRITES[name];
        const match = pattern.match(node, context);
        if (!match) return;
        const { Map } = match.holes;
        const isNew = name === 'put' && Map.type === 'map' && Map.fields.length === 0 && !Map.macro;
        const fix =
          (isNew || UPDATABLE.has(Map.type)) && model.isValueUsed(node)
            ? match.replaceWith(`${isNew ? '' : '_@Map'}#{_@Key ${operator} _@Value}`, { safe: false })
            : undefined;
        context.report(match, 'called', { name, operator }, { fix });
      },
    };
  },
});
