// tap puts its TypeScript loaders into every process that a test starts, whatever environment it is given.
// They take longer to start than erlint takes to run, and no user has them.
import processOnSpawn from 'process-on-spawn';

processOnSpawn.removeAllListeners();
delete process.env.NODE_OPTIONS;
