import { displayPath, stepsOf } from '../../analysis';
import {
  impurityOf,
  isDeclaredPure,
  promiserOf,
  unknownNameBehind,
  type VisibleWrite,
  writesToCallersVariables,
  writesToThis,
} from '../../analysis/dialect';
import { removeMethodPromise } from '../../fixes/dialect/remove-promise';
import { textOf, titled } from '../../fixes/edit/text';
import type { BoundBody, MethodSymbol } from '../../semantics';
import { displayName, walkBound } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { spanOf } from '../lost-writes/reports';
import type { Report, Rule, RuleContext } from '../rule';
import { seesPromiseOn, trailOf } from './reports';

/** A broken promise: where, what happens as the clause after "but", and the way to it. */
interface Effect extends Pick<Report, 'related'> {
  readonly span: Span;
  readonly clause: string;
}

function describeWrite({ node, root, path, witness }: VisibleWrite, { file }: RuleContext): Effect {
  const name = [root === 'this' ? '' : root.name, displayPath(path)].filter(Boolean).join('.') || 'this';
  const writes = `writes \`${name}\``;
  const isSetter = node.kind === 'assignment' || node.kind === 'compound';
  const clause = witness && !isSetter ? `calls \`${witness.member}\`, which ${writes}` : writes;
  return { span: spanOf(node, file), clause, related: trailOf(witness, writes) };
}

function outsideEffect(body: BoundBody, { analysis, file }: RuleContext): Effect | undefined {
  const { method } = body;
  const { verdict, witness } = impurityOf(body, analysis);
  if (verdict === 'no') return undefined;
  const span = witness?.location?.file === file ? witness.location : method.location!;
  const [, callee, ...deeper] = witness ? stepsOf(witness) : [];
  const unknown = verdict === 'unknown' && witness ? unknownNameBehind(witness) : undefined;
  // SL0004 has said it.
  if (unknown?.isReported) return undefined;
  if (unknown && !callee) return { span, clause: `\`${unknown.text}\` is an unknown name` };
  const doubt = unknown ? `uses the unknown name \`${unknown.text}\`` : 'cannot be judged';
  const does = verdict === 'yes' ? 'changes state that the caller can see' : doubt;
  const related = trailOf(callee, does);
  const code = titled(textOf(file, span)).slice(1, -1).replaceAll('`', "'");
  if (!callee) return { span, related, clause: verdict === 'yes' ? does : `\`${code}\` ${does}` };
  const through = deeper.length > 0 ? ` and through it \`${deeper.at(-1)!.member}\`` : '';
  return { span, related, clause: `calls \`${callee.member}\`${through}, which ${does}` };
}

function effectsIn(body: BoundBody, isPure: boolean, context: RuleContext): Effect[] {
  const { effectsOf } = context.analysis;
  const writes = [...writesToThis(body, effectsOf), ...(isPure ? writesToCallersVariables(body, effectsOf) : [])];
  const effects = writes.map((write) => describeWrite(write, context));
  const outside = isPure ? outsideEffect(body, context) : undefined;
  const all = outside ? [...effects, outside] : effects;
  return all.filter((effect, i) => !all.slice(0, i).some(({ span }) => contains(effect.span, span)));
}

function checkMethod(body: BoundBody, context: RuleContext): void {
  const { method } = body;
  const promiser = promiserOf(method);
  if (!promiser) return;
  const isPure = isDeclaredPure(promiser);
  const word = isPure ? 'pure' : 'readonly';
  const name = (of: MethodSymbol): string => `${of === method ? '' : `${of.containingType.name}.`}${displayName(of)}`;
  const promise = `\`${name(promiser)}\` is ${word}`;
  const opening = promiser === method ? promise : `\`${name(method)}\` must be ${word}, as \`${name(promiser)}\` is`;
  for (const { span, clause, related = [] } of effectsIn(body, isPure, context)) {
    context.report({
      span,
      message: `${opening}, but ${clause}.`,
      related: [{ location: promiser.location!, message: promise }, ...related],
      fixes: () => removeMethodPromise(promiser),
    });
  }
}

export const effectInReadonlyMethod: Rule = {
  id: 'SL4003',
  name: 'effect-in-readonly-method',
  severity: 'error',
  docs: {
    summary:
      'A `readonly` method of a class writes a field of its object, or a `pure` method writes what its caller can see.',
    why: `Callers rely on these promises to call a method twice, from several threads, or not at all. \`readonly\` on a method
of a class promises to write no field of \`this\`. \`pure\` promises more: no write to \`this\`, to a static, or to anything
reached from a parameter. Both hold through any depth of calls, and for the methods that override or implement this one.`,
    example: `class Prices
{
    int lookups;

    public /*pure*/ int WithTax(int price)
    {
        lookups++;
        return price + price / 5;
    }
}
`,
    instead: `class Prices
{
    public /*pure*/ int WithTax(int price) => price + price / 5;
}
`,
    notes: `A \`pure\` method may change its own locals and the objects that it makes, and may throw. A lambda or method group
that is passed to LINQ, or to a method that only calls it, is judged by its own body. A call whose code cannot be
judged, such as a delegate that comes from elsewhere, or an interface or virtual method that is not itself \`pure\`, is
an error that names the callee. The fix removes the promise, and is never applied in bulk.`,
  },
  checkBody(body, context) {
    if (seesPromiseOn('method', context)) checkMethod(body, context);
    if (!context.file.tree.mayPromise) return;
    walkBound(body.block, (node) => {
      if (node.kind === 'localFunction') checkMethod(node.body, context);
    });
  },
};
