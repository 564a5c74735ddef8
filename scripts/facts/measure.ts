import { join } from 'node:path';
import type { ObsoleteItem } from '../../packages/otp/src/obsolescence.js';
import type { Feature } from '../../packages/otp/src/release.js';
import { RELEASES } from '../../packages/otp/src/load.js';
import { type Installation, runEscript } from '../support/installation.js';
import { Facts } from './facts.js';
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

function takeRow(facts: Facts, [kind, subject = '', ...fields]: Row): void {
  const [first = '', ...rest] = fields;
  switch (kind) {
    case 'language':
      return facts.add('language', subject, fields);
    case 'feature': {
      const feature: Feature = { name: subject, enabledByDefault: first === 'approved', keywords: rest };
      return facts.add('features', 'configurable', [feature]);
    }
    case 'builtIn':
      return facts.add('built-ins', subject, fields);
    case 'module':
      return facts.add('modules', subject, fields);
    case 'functions':
    case 'types':
      return rest.length === 0 ? undefined : facts.set(`${kind}/${subject}`, first, rest);
    case 'callbacks':
      return facts.set('callbacks', subject, fields);
    case 'optionalCallbacks':
      return fields.length === 0 ? undefined : facts.set('optional-callbacks', subject, fields);
    case 'since': {
      const [member = '', text = ''] = rest;
      const release = releaseIn(text);
      return release === undefined
        ? undefined
        : facts.add('since', subject, [sinceItem(first, member, release)]);
    }
    case 'obsolete':
      return facts.add(`obsolete/${subject}`, first, [obsoleteItem(fields, facts)]);
    default:
      throw new Error(`facts.escript printed an unknown row: ${kind ?? ''}`);
  }
}

/** Asks an installed release what it has. */
export async function measure(installation: Installation): Promise<Facts> {
  const output = await runEscript(installation, [join(import.meta.dirname, 'facts.escript')]);
  const facts = new Facts();
  for (const line of output.trimEnd().split('\n')) takeRow(facts, line.split('\t'));
  return facts;
}
