// cosmiconfig ships this class without its types.
import type { CosmiconfigResult, Options } from 'cosmiconfig';

declare module 'cosmiconfig/dist/Explorer.js' {
  export class Explorer {
    constructor(options: Partial<Options> & { moduleName: string });
    search(folder: string): Promise<CosmiconfigResult>;
    load(path: string): Promise<CosmiconfigResult>;
  }
}
