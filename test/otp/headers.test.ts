import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RELEASES, standInHeader } from '@erlint/otp';
import t from 'tap';
import { erlintJson } from '../support/command.js';
import { REPOSITORY, tempFolder } from '../support/folder.js';

const ALL_HEADERS = Object.keys(
  JSON.parse(readFileSync(join(REPOSITORY, 'packages/otp/data/generated/headers.json'), 'utf8')),
);

function headersOf(release) {
  return ALL_HEADERS.filter((header) => {
    const [application, ...path] = header.split('/');
    return standInHeader(release, application, path.join('/')) !== undefined;
  });
}

function moduleWith(name, header) {
  // Like the real one, xmerl_xpath.hrl uses a record that it leaves to its includer.
  const headers = header.endsWith('xmerl_xpath.hrl') ? ['xmerl/include/xmerl.hrl', header] : [header];
  return `-module(${name}).\n${headers.map((one) => `-include_lib("${one}").\n`).join('')}`;
}

for (const release of RELEASES) {
  t.test(`every stand-in header of OTP ${release} compiles`, async (t) => {
    const files = Object.fromEntries(
      headersOf(release).map((header, index) => [`m${index}.erl`, moduleWith(`m${index}`, header)]),
    );
    const flags = ['--otp', String(release), '--otp-root', 'none', '+nowarn_unused_function'];
    const { report, findings } = erlintJson(['erlc', ...flags, ...Object.keys(files)], {
      cwd: tempFolder(t, files),
    });
    t.ok(report.files.length > 65, `${report.files.length} headers`);
    t.same(findings, []);
  });
}

t.test('nothing stands in for what is not a public header of the release', async (t) => {
  t.equal(standInHeader(25, 'public_key', 'include/PKIXCMP.hrl'), undefined);
  t.equal(standInHeader(29, 'kernel', 'src/logger_internal.hrl'), undefined);
  t.equal(standInHeader(29, 'cowboy', 'include/file.hrl'), undefined);
});
