import { loadRelease, RELEASES } from '@erlint/otp';
import t from 'tap';

/** The releases of which something is true. */
function where(holds) {
  return RELEASES.filter((number) => holds(loadRelease(number)));
}

function names(members) {
  return members.map(({ name, arity }) => `${name}/${arity}`);
}

t.test('BIFs, built-in types and features arrive with their release', async (t) => {
  t.same(
    where((otp) => otp.isAutoImported('length', 1)),
    [25, 26, 27, 28, 29],
  );
  t.same(
    where((otp) => otp.isAutoImported('length', 2)),
    [],
  );
  t.same(
    where((otp) => otp.isAutoImported('exit', 3)),
    [28, 29],
  );
  t.same(
    where((otp) => otp.isGuardBif('max', 2)),
    [26, 27, 28, 29],
  );
  t.same(
    where((otp) => otp.isTypeTest('is_record', 1)),
    [29],
  );
  t.same(
    where((otp) => otp.isBuiltInType('dynamic', 0)),
    [26, 27, 28, 29],
  );
  t.same(
    where((otp) => otp.features.some((one) => one.name === 'maybe_expr' && one.enabledByDefault)),
    [27, 28, 29],
  );
  t.throws(() => loadRelease(24), /OTP 24 is not one of 25/);
});

t.test('a derived release has the removals that were due and happened', async (t) => {
  const status = (module, name, arity) =>
    RELEASES.map((number) => loadRelease(number).obsoleteFunction(module, name, arity)?.status);
  t.same(status('code', 'rehash', 0), ['deprecated', 'removed', 'removed', 'removed', 'removed']);
  t.same(status('file', 'pid2name', 1), [undefined, 'deprecated', 'removed', 'removed', 'removed']);
  t.same(status('crypto', 'start', 0), [undefined, undefined, undefined, 'deprecated', 'deprecated']);
  t.same(status('disk_log', 'inc_wrap_file', 1), [
    undefined,
    'deprecated',
    'deprecated',
    'deprecated',
    'deprecated',
  ]);
  t.same(
    where((otp) => otp.module('code').exportsFunction('rehash', 0)),
    [25],
  );
});

t.test('the most specific entry wins over a wildcard', async (t) => {
  const otp = loadRelease(29);
  t.has(otp.obsoleteFunction('ftp', 'start_service', 1), { status: 'removed', replacement: 'ftp:open/2' });
  t.has(otp.obsoleteFunction('ftp', 'start_service', 2), { status: 'deprecated', removal: 30 });
  t.equal(otp.obsoleteFunction('os', 'cmd', 7).status, 'possiblyUnsafe');
  t.equal(otp.obsoleteFunction('os', 'getenv', 1), undefined);
});

t.test('a drop-in replacement exists wherever it is offered, and is not obsolete itself', async (t) => {
  for (const otp of RELEASES.map(loadRelease)) {
    const dropIns = ['auth', 'dbg', 'httpd', 'lists', 'net', 'queue'].flatMap((module) =>
      otp
        .module(module)
        .functions.flatMap(({ name, arity }) => otp.obsoleteFunction(module, name, arity)?.dropIn ?? []),
    );
    const unfit = dropIns.filter(
      ({ module, name, arity }) =>
        !otp.module(module).exportsFunction(name, arity) || otp.obsoleteFunction(module, name, arity),
    );
    t.ok(dropIns.length > 0);
    t.same(unfit, [], `OTP ${otp.number}`);
  }
  t.equal(
    loadRelease(29).obsoleteFunction('erlang', 'phash', 2).dropIn,
    undefined,
    'phash2 gives other hashes',
  );
});

t.test('behaviours', async (t) => {
  const { callbacks, optional } = loadRelease(26).behaviour('gen_server');
  const required = names(callbacks).filter((callback) => !names(optional).includes(callback));
  t.same(required, ['handle_call/3', 'handle_cast/2', 'init/1']);
  t.same(
    where((otp) => otp.behaviour('logger_handler')),
    [27, 28, 29],
  );
  t.same(
    where((otp) => otp.behaviour('lists') ?? otp.behaviour('constructor')),
    [],
  );
});

t.test('modules, their exports and the release that added them', async (t) => {
  const otp = loadRelease(25);
  t.equal(otp.module('lists').application, 'stdlib');
  t.ok(otp.module('lists').exportsFunction('module_info', 0));
  t.ok(otp.module('erlang').exportsFunction('/', 2));
  t.ok(otp.module('gen_server').exportsType('from', 0));
  t.ok(otp.module('megaco').exportsFunction('start', 0), 'an application that was measured from its sources');
  t.notOk(otp.module('lists').exportsFunction('enumerate', 3));
  t.equal(otp.addedIn('lists', { kind: 'function', name: 'enumerate', arity: 3 }), 26);
  t.equal(otp.addedIn('lists', { kind: 'function', name: 'revers', arity: 1 }), undefined);
  t.same(
    ['json', 'zstd', 'graph', 'nothing'].map((module) => otp.addedIn(module)),
    [27, 28, 29, undefined],
  );
  t.same([otp.hasApplication('kernel'), otp.hasApplication('cowboy')], [true, false]);
});
