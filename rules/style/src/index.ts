import { definePack } from '@erlint/sdk';

export default definePack({ name: 'style', rules: {} });
