import type { ObsoleteItem } from '../../packages/otp/src/obsolescence.js';

/** What changed in a derived release that its neighbours' facts cannot date. */
export interface ReleaseNotes {
  /** Additions to the table `language`. */
  readonly language: Readonly<Record<string, readonly string[]>>;
  /** The keys of that table that the release did away with. */
  readonly dropped?: readonly string[];
  /** Functions that became deprecated or whose removal was put off, by module. */
  readonly obsolete: Readonly<Record<string, readonly ObsoleteItem[]>>;
}

/**
 * The releases that are derived rather than measured. The deprecations follow the pages "Deprecations"
 * and "Scheduled for Removal" of each release's documentation, and its release notes.
 */
export const DERIVED_RELEASES: ReadonlyMap<number, ReleaseNotes> = new Map<number, ReleaseNotes>([
  [
    26,
    {
      language: { guardBifs: ['max/2', 'min/2'], types: ['dynamic/0'] },
      obsolete: {
        ct_slave: [{ status: 'deprecated', replacement: 'peer', removal: 29 }],
        dbg: [{ name: 'stop_clear', arity: 0, status: 'deprecated', replacement: 'dbg:stop/0', removal: 27 }],
        disk_log: [
          {
            name: 'inc_wrap_file',
            arity: 1,
            status: 'deprecated',
            replacement: 'disk_log:next_file/1',
            removal: 28,
          },
        ],
        file: [{ name: 'pid2name', arity: 1, status: 'deprecated', removal: 27 }],
        http_uri: [
          {
            name: 'decode',
            arity: 1,
            status: 'deprecated',
            replacement: 'uri_string:unquote/1',
            removal: 27,
          },
          { name: 'encode', arity: 1, status: 'deprecated', replacement: 'uri_string:quote', removal: 27 },
        ],
        slave: [{ status: 'deprecated', replacement: 'peer', removal: 29 }],
      },
    },
  ],
  [
    28,
    {
      language: {},
      dropped: ['oldBifs'],
      obsolete: {
        crypto: [
          { name: 'enable_fips_mode', arity: 1, status: 'deprecated' },
          { name: 'start', arity: 0, status: 'deprecated', replacement: 'application:start' },
          { name: 'stop', arity: 0, status: 'deprecated', replacement: 'application:stop' },
        ],
        ct_slave: [{ status: 'deprecated', replacement: 'peer', removal: 31 }],
        slave: [{ status: 'deprecated', replacement: 'peer', removal: 31 }],
        mnesia_registry: [
          { name: 'create_table', status: 'deprecated', replacement: 'mnesia:create_table/2', removal: 29 },
        ],
      },
    },
  ],
]);
