export type { Diagnostic } from '@erlint/core';
