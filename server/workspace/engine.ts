import { loadV8 } from './libraries';

/** The versions of V8 in Node 20 and Node 24. A later one may lack a flag, and would complain on stderr. */
const NODE_20 = 11;
const NODE_24 = 13;

const FLAGS = [
  // Our time is spread over thousands of functions: compiling many of them plainly pays more than a few of them well.
  '--no-baseline-batch-compilation',
  // The limit for one function must stay as it is: V8 aborts if that falls while its other thread is inlining.
  '--max-inlined-bytecode-size-cumulative=150',
  // The parser's nodes for declarations last, which must not make those for bodies start out among the old objects.
  '--no-allocation-site-pretenuring',
  // By default the heap may grow to four times what is alive.
  '--heap-growing-percent=20',
];

const FLAGS_OF_NODE_20 = [
  '--interrupt-budget-factor-for-feedback-allocation=1',
  '--interrupt-budget=130000',
  '--semi-space-growth-factor=16',
];

/** What Node 20 gives to young objects at most. Node 24 takes four times as much, and is hardly faster for it. */
const YOUNG_BYTES = 32 * 2 ** 20;
const BALLAST_ARRAYS = 8000;

const engineVersion = (): number => parseInt(process.versions.v8, 10);

/** Sets V8 up for a long run, which would slow a short one. */
export function tuneEngine(): void {
  if (engineVersion() > NODE_24) return;
  for (const flag of [...FLAGS, ...(engineVersion() === NODE_20 ? FLAGS_OF_NODE_20 : [])])
    loadV8().setFlagsFromString(flag);
}

/**
 * Once V8 runs, that limit cannot be set, but growth can be stopped: so this first makes the space grow, with objects
 * that survive. It stops the growth for every thread, and for good, so it is for one run on one thread.
 */
export function limitYoungSpace(): void {
  if (engineVersion() !== NODE_24) return;
  const v8 = loadV8();
  const size = (): number =>
    v8.getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')?.space_size ?? Infinity;
  const ballast: number[][] = [];
  while (ballast.length < BALLAST_ARRAYS && (ballast.length % 100 !== 0 || size() < YOUNG_BYTES))
    ballast.push(new Array(500).fill(0));
  v8.setFlagsFromString('--semi-space-growth-factor=1');
}
