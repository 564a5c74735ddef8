import { printAside } from './output.js';
import { terminalOf } from './terminal.js';

const DELAY_MS = 1000;
const INTERVAL_MS = 80;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

/** Gives an `onProgress` that keeps a line on the terminal once a run has taken a second, and removes it at the end. */
export function progressLine(): (done: number, total: number) => void {
  let dueAt: number | undefined;
  let isShown = false;
  return (done, total) => {
    const now = Date.now();
    dueAt ??= now + DELAY_MS;
    if (done === total) {
      if (isShown) printAside(CLEAR_LINE);
      [dueAt, isShown] = [undefined, false];
    } else if (now >= dueAt) {
      dueAt = now + INTERVAL_MS;
      isShown ||= terminalOf('stderr') !== undefined;
      const bar = '█'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
      if (isShown) printAside(`${CLEAR_LINE}${bar} ${done}/${total} files`);
    }
  };
}
