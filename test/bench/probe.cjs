// Loaded into a Node process that is being measured. It tells the peak memory at exit, and the live heap on a signal.
const { existsSync, readFileSync, writeSync } = process.getBuiltinModule('node:fs');

process.on('exit', () => writeSync(2, `peak ${process.resourceUsage().maxRSS}\n`));
process.on('SIGUSR2', () => {
  // Not at the start, where another flag would keep V8 from using the saved bytecode.
  process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
  process.getBuiltinModule('node:vm').runInNewContext('gc(); gc();');
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  writeSync(2, `heap ${heapUsed + arrayBuffers}\n`);
});

// Each thread runs this, and on Linux tells the nanoseconds for which it had a core.
const SCHEDULE = '/proc/thread-self/schedstat';
process.on('exit', () => {
  if (existsSync(SCHEDULE)) writeSync(2, `busy ${parseInt(readFileSync(SCHEDULE, 'utf8'), 10)}\n`);
});
