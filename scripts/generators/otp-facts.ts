import { RELEASES } from '../../packages/otp/src/load.js';
import { addLateArrivals, derive } from '../facts/derive.js';
import type { Facts } from '../facts/facts.js';
import { DERIVED_RELEASES } from '../facts/notes.js';
import { DATA_FOLDER, readFacts, storeFacts } from '../facts/storage.js';
import type { Generator } from './generator.js';

/** Keeps the measured releases as they are stored, but for those given, and derives the others again. */
export function factsGenerator(fresh: ReadonlyMap<number, Facts> = new Map()): Generator {
  return {
    owns: [DATA_FOLDER],
    generate() {
      const measured = RELEASES.filter((release) => !DERIVED_RELEASES.has(release)).map((release) => ({
        release,
        facts: fresh.get(release) ?? readFacts(release),
      }));
      const all = new Map(measured.map(({ release, facts }) => [release, facts]));
      for (const [index, { release, facts }] of measured.entries()) {
        const later = measured[index + 1];
        if (!later) break;
        addLateArrivals(release, facts, later.facts);
        for (const [between, notes] of DERIVED_RELEASES) {
          if (between > release && between < later.release)
            all.set(between, derive(between, facts, later.facts, notes));
        }
      }
      return storeFacts(all);
    },
  };
}

export default factsGenerator();
