// Loaded into a Node process that is being measured. It tells the peak memory at exit, and the live heap on a signal.
const { writeSync } = process.getBuiltinModule('node:fs');

process.on('exit', () => writeSync(2, `peak ${process.resourceUsage().maxRSS}\n`));
process.on('SIGUSR2', () => {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  writeSync(2, `heap ${heapUsed + arrayBuffers}\n`);
});
