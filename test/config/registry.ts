import { exec } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { runServer } from 'verdaccio';
import { tempFolder, writeFiles } from '../support/folder.js';
import { packErlint } from '../support/package.js';

/** A registry on loopback that asks no other, and a shell in which npm knows only that registry. */
export async function startRegistry(t) {
  const home = tempFolder(t);
  const server = await runServer({
    self_path: home,
    configPath: join(home, 'verdaccio.yaml'),
    storage: join(home, 'storage'),
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    max_body_size: '50mb',
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  } as never);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => server.close().closeAllConnections());

  const address = `//127.0.0.1:${server.address().port}/`;
  const prefix = join(home, 'global');
  const settings = [`registry=http:${address}`, `${address}:_authToken=anyone`, `prefix=${prefix}`];
  writeFiles(home, {
    '.npmrc': [...settings, 'audit=false', 'fund=false', 'update-notifier=false'].join('\n'),
  });
  const env = {
    HOME: home,
    PATH: [join(prefix, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter),
  };

  /** Rejects unless the command succeeds. */
  const shell = async (command: string, cwd: string) => (await promisify(exec)(command, { cwd, env })).stdout;

  const erlint = packErlint(t);
  await shell(`npm publish "${erlint}"`, home);
  return { shell, prefix, erlintTarball: erlint };
}
