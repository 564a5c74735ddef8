import { patternRule } from 'erlint/sdk';

export default patternRule(
  {
    match: 'io:format(_@Format, _@Args)',
    message: 'this bypasses the logger',
    fix: '?LOG_INFO(_@Format, _@Args)',
    include: 'kernel/include/logger.hrl',
    unsafe: true,
  },
  {
    summary: '`io:format` is used for logging.',
    reason: 'Its text has no level, and reaches no log handler.',
    fix: 'unsafe. Writes `?LOG_INFO`, and includes its header.',
    bad: 'started(Port) -> io:format("on ~p", [Port]).',
    good: '-include_lib("kernel/include/logger.hrl").\nstarted(Port) -> ?LOG_INFO("on ~p", [Port]).',
  },
);
