import type { FoundFile, Host } from '@erlint/syntax';

/** Builds put the include folders of these on the path, so that `-include("file.hrl")` is enough. */
const OTP_APPLICATIONS_ON_PATHS = [
  'kernel',
  'stdlib',
  'eunit',
  'common_test',
  'xmerl',
  'public_key',
  'snmp',
  'eldap',
];

export interface Guesses {
  /** The headers of the tree whose path ends so. */
  readonly fitting: (name: string) => readonly string[];
  /** False where something else explains that it is missing: a dependency may have a header of the same name. */
  readonly mayBeOtps: (name: string) => boolean;
}

/** For a build whose include path is not known: where that path fails and exactly one file fits, it takes that file. */
export function guessingHost(host: Host, includePaths: readonly string[], guesses: Guesses): Host {
  const guess = (name: string): FoundFile | undefined => {
    const [, application, inner = ''] = /^(?:\.\.\/)*(\w+)\/(.*)$/.exec(name) ?? [];
    const inApplication = application === undefined ? undefined : host.findInApplication(application, inner);
    if (inApplication) return inApplication;
    const [only, other] = guesses.fitting(name);
    if (only !== undefined) return other === undefined ? host.find(only, includePaths) : undefined;
    const [ofOtp] = OTP_APPLICATIONS_ON_PATHS.flatMap(
      (one) => host.findInApplication(one, `include/${name}`) ?? [],
    );
    return ofOtp && guesses.mayBeOtps(name) ? ofOtp : undefined;
  };
  return {
    find: (name, folders) => host.find(name, folders) ?? (folders === includePaths ? guess(name) : undefined),
    findInApplication: (application, name) => host.findInApplication(application, name),
    isFolder: (path) => host.isFolder?.(path) ?? false,
    environmentVariable: (name) => host.environmentVariable(name),
  };
}
