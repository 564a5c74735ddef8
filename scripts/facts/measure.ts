import { join } from 'node:path';
import type { ObsoleteItem } from '../../packages/otp/src/obsolescence.js';
import type { Feature } from '../../packages/otp/src/release.js';
import { RELEASES } from '../../packages/otp/src/load.js';
import { type Installation, runEscript } from '../support/installation.js';
import { Facts } from './facts.js';
import { measureHeaders } from './headers.js';
import { replacementIn } from './replacement.js';
import { sinceItem } from './since.js';

type Row = readonly string[];

function obsoleteItem(row: Row, facts: Facts): ObsoleteItem {
  const [module = '', name, arity, status, advice = '', release] = row;
  if (status !== 'deprecated' && status !== 'removed' && status !== 'unsafe') {
    throw new Error(`otp_internal has a new kind of answer: ${row.join(' ')}`);
  }
  return {
    name: name === '_' ? undefined : name,
    arity: arity === '_' ? undefined : Number(arity),
    status: advice === 'possibly' ? 'possiblyUnsafe' : status,
    replacement: replacementIn(advice, module, facts),
    removal: release === undefined ? undefined : Number(/\d+/.exec(release)?.[0]),
  };
}

/** `OTP 27.0, OTP 26.2.5` is 26. Releases that erlint does not tell apart give nothing. */
function releaseIn(since: string): number | undefined {
  const first = Math.min(...[...since.matchAll(/OTP[ -]R?(\d+)/g)].map(([, major]) => Number(major)));
  return Number.isFinite(first) && first >= Math.min(...RELEASES) ? first : undefined;
}

/** What to do with each kind of row that facts.escript prints. */
const ROWS: Readonly<Record<string, (facts: Facts, row: Row) => void>> = {
  language: (facts, [key = '', ...names]) => facts.add('language', key, names),
  builtIn: (facts, [module = '', ...names]) => facts.add('built-ins', module, names),
  module: (facts, [application = '', ...names]) => facts.add('modules', application, names),
  callbacks: (facts, [module = '', ...names]) => facts.set('callbacks', module, names),
  obsolete: (facts, [kind = '', ...row]) =>
    facts.add(`obsolete/${kind}`, row[0] ?? '', [obsoleteItem(row, facts)]),
  feature(facts, [name = '', status, ...keywords]) {
    const feature: Feature = { name, enabledByDefault: status === 'approved', keywords };
    facts.add('features', 'configurable', [feature]);
  },
  exports(facts, [kind = '', application = '', module = '', ...names]) {
    if (names.length > 0) facts.set(`${kind}/${application}`, module, names);
  },
  optionalCallbacks(facts, [module = '', ...names]) {
    if (names.length > 0) facts.set('optional-callbacks', module, names);
  },
  since(facts, [module = '', kind = '', member = '', text = '']) {
    const release = releaseIn(text);
    if (release !== undefined) facts.add('since', module, [sinceItem(kind, member, release)]);
  },
};

/** Asks an installed release what it has. */
export async function measure(installation: Installation): Promise<Facts> {
  const output = await runEscript(installation, [join(import.meta.dirname, 'facts.escript')]);
  const facts = new Facts();
  for (const line of output.trimEnd().split('\n')) {
    const [kind = '', ...row] = line.split('\t');
    const take = ROWS[kind];
    if (!take) throw new Error(`facts.escript printed an unknown row: ${line}`);
    take(facts, row);
  }
  await measureHeaders(installation, facts);
  return facts;
}
