import { fstatSync } from 'node:fs';
import type { Screen } from './formats/formatter.js';

export const PLAIN_SCREEN: Screen = { colour: false, columns: 120 };

/** Opens Node's stream, which takes time, only for what can be a terminal. */
export function terminalOf(name: 'stdout' | 'stderr'): NodeJS.WriteStream | undefined {
  const isDevice = process.platform === 'win32' || fstatSync(name === 'stdout' ? 1 : 2).isCharacterDevice();
  return isDevice && process[name].isTTY && process.env.TERM !== 'dumb' ? process[name] : undefined;
}

export function screenOf(name: 'stdout' | 'stderr'): Screen {
  const terminal = terminalOf(name);
  const { FORCE_COLOR, NO_COLOR } = process.env;
  return {
    colour: FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : terminal !== undefined && !NO_COLOR,
    columns: terminal?.columns || PLAIN_SCREEN.columns,
  };
}
