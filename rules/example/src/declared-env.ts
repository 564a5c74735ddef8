import { defineRule, type Place } from 'erlint/sdk';

export default defineRule({
  docs: {
    summary: "A key of `application:get_env` is not in the application's `.app.src`.",
    reason: 'The `env` there is where a reader learns what can be set, and what it is by default.',
    bad: `port() -> application:get_env(shop, port).
%%% --- shop.app.src
{application, shop, [{env, []}]}.`,
    good: `port() -> application:get_env(shop, port).
%%% --- shop.app.src
{application, shop, [{env, [{port, 80}]}]}.`,
  },
  messages: { undeclared: ({ app, key }: { app: string; key: string }) => `${app} declares no ${key}` },
  gatherFrom: 'linted',
  create({ resolveCall, placeOf }) {
    const reads: { app: string; key: string; place: Place }[] = [];
    return {
      call(node) {
        const { module, name } = resolveCall(node) ?? {};
        const [app, key] = node.args;
        if (module !== 'application' || name !== 'get_env' || app?.type !== 'atom' || key?.type !== 'atom')
          return;
        reads.push({ app: app.value, key: key.value, place: placeOf(key) });
      },
      gather: () => reads,
    };
  },
  conclude({ gathered, project, report }) {
    for (const read of gathered.flatMap(({ facts }) => facts)) {
      const keys = project.application(read.app)?.keys;
      const env = keys?.find(({ name }) => name === 'env')?.keys ?? [];
      if (keys && !env.some(({ name }) => name === read.key)) report(read.place, 'undeclared', read);
    }
  },
});
