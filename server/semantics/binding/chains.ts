import type { Expression } from '../../syntax/ast';
import type { BoundExpression } from '../bound';
import { valueOf } from '../conversions/operand';
import type { Binder } from './binder';
import { asOperand, bindMeaning } from './expressions';
import { placeholder } from './nodes';

/** From this depth on, a long chain is bound in steps, so that neither we nor any later walk runs out of stack. */
export const DEEP = 128;
const LONG = 64;
const STEP = 32;

function linkBefore(syntax: Expression): Expression | undefined {
  switch (syntax.kind) {
    case 'binary':
      return syntax.left;
    case 'invocation':
      return syntax.callee;
    case 'memberAccess':
    case 'elementAccess':
    case 'conditionalAccess':
      return syntax.receiver;
    case 'postfix':
    case 'as':
    case 'is':
    case 'with':
    case 'switchExpression':
      return syntax.operand;
    default:
      return undefined;
  }
}

/** Binds `a + b + c + …` or `a.B().C()…` from its start, or gives nothing when it is short. */
export function bindLongChain(binder: Binder, syntax: Expression): BoundExpression | undefined {
  const { state } = binder;
  const links: Expression[] = [];
  for (let link: Expression | undefined = syntax; link && !state.spilled?.has(link); link = linkBefore(link)) {
    links.push(link);
  }
  if (links.length <= LONG) return undefined;
  const outer = state.spilled;
  const spilled = (state.spilled = new Map(outer));
  const operands: BoundExpression[] = [];
  for (let i = links.length - STEP; i > 0; i -= STEP) {
    // What is called must be bound together with its arguments.
    if (links[i - 1].kind === 'invocation' && links[i].kind === 'memberAccess' && --i === 0) break;
    const meaning = bindMeaning(binder, links[i]);
    if (meaning.kind === 'typeName' || meaning.kind === 'namespace') {
      spilled.set(links[i], meaning);
    } else {
      const step = valueOf(meaning);
      operands.push(step);
      spilled.set(links[i], placeholder('spilled', links[i], step.type, step));
    }
  }
  const last = valueOf(asOperand(bindMeaning(binder, syntax), syntax));
  state.spilled = outer;
  return { kind: 'sequence', syntax, type: last.type, operands: [...operands, last] };
}
