import { loadV8 } from './libraries';

const FLAGS = [
  // Our time is spread over thousands of functions: compiling many of them plainly pays more than a few of them well.
  '--no-baseline-batch-compilation',
  '--interrupt-budget-factor-for-feedback-allocation=1',
  '--interrupt-budget=130000',
  '--max-inlined-bytecode-size=60',
  '--max-inlined-bytecode-size-cumulative=150',
  // The parser's nodes for declarations last, which must not make those for bodies start out among the old objects.
  '--no-allocation-site-pretenuring',
  '--semi-space-growth-factor=16',
];

/** Sets V8 up for a long run, which would slow a short one. The flags are measured on Node 20, and others may lack them. */
export function tuneEngine(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  for (const flag of FLAGS) loadV8().setFlagsFromString(flag);
}
