// Generated from schema/ by `npm run generate`.

/**
 * What `erlint baseline` writes: the findings that are known, and not to be reported.
 */
export interface Baseline {
  $schema?: string;
  version: 1;
  /**
   * By each file's path from the baseline's folder, with forward slashes.
   */
  files: {
    /**
     * By the rule's name.
     */
    [k: string]: {
      /**
       * The line of code of each finding, or its message where it has no line.
       */
      [k: string]: string[];
    };
  };
}
