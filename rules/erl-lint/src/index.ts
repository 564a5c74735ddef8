import { definePack } from '@erlint/sdk';

export default definePack({ name: 'erl-lint', rules: {} });
