import type { Instruction } from '../format/body';
import { unlessDamaged } from '../format/errors';
import type { Method } from './code';

/** With any of these, the argument may no longer be what was passed. */
const STORES: readonly Instruction['op'][] = ['starg', 'stfld', 'stind', 'initobj'];

/** Whether all that a method ever returns is `this`, or its first argument, as a check does that throws or goes on. */
export function handsBack(method: Method): boolean {
  const instructions = unlessDamaged(() => method.body().instructions, []).filter(({ op }) => op !== 'nop');
  if (instructions.some(({ op }) => STORES.includes(op))) return false;

  /** Whether the instruction leaves the subject on the stack. */
  const loadsSubject = (index: number): boolean => {
    const load = instructions[instructions[index]?.op === 'ldobj' ? index - 1 : index];
    return load?.op === 'ldarg' && load.operand === 0;
  };
  // A debug build stores each result in a local, and returns that at the end.
  const returnsSubject = (index: number): boolean => {
    const { op, operand } = instructions[index - 1] ?? {};
    if (op !== 'ldloc') return loadsSubject(index - 1);
    const uses = instructions.flatMap((each, i) =>
      each.operand === operand && (each.op === 'stloc' || each.op === 'ldloca') ? [i] : [],
    );
    return uses.length > 0 && uses.every((i) => instructions[i].op === 'stloc' && loadsSubject(i - 1));
  };
  return instructions.length > 0 && instructions.every(({ op }, index) => op !== 'ret' || returnsSubject(index));
}
