import { Transform } from 'node:stream';

const UNEVENTFUL = /^(TAP version| *# Subtest| +ok \d+(?!.* # (SKIP|TODO))| *1\.\.\d+$| *$)/;

/**
 * TAP without what went well: a line for each file, each failure in full, then the counts.
 * tap's own short reporters hide why a file failed to load, and redraw the screen into a log.
 */
export default class FailuresOnly extends Transform {
  #unfinished = '';

  _transform(chunk, _encoding, done) {
    const lines = (this.#unfinished + chunk).split('\n');
    this.#unfinished = lines.pop();
    for (const line of lines) if (!UNEVENTFUL.test(line)) this.push(`${line}\n`);
    done();
  }
}
