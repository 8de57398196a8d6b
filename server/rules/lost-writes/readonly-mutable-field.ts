import type { Analysis } from '../../analysis';
import { fixesOfReadonlyField } from '../../fixes/repairs';
import type { FieldSymbol, MethodSymbol, TypeDefinition } from '../../semantics';
import { displayType, isCompositeStruct } from '../../semantics';
import type { Rule } from '../rule';

/** The first method that code outside the struct can call, and that changes it. */
function mutatorOf(type: TypeDefinition, analysis: Analysis): MethodSymbol | undefined {
  if (type.isReadonly) return undefined;
  const isCallable = (method: MethodSymbol): boolean =>
    method.form === 'method' && !method.isStatic && !method.isReadonly && method.accessibility !== 'private';
  return type.methods.find((method) => isCallable(method) && analysis.effectsOf(method).self.writes.length > 0);
}

function isCandidate({ isReadonly, isConst, isImplicit, refKind, type }: FieldSymbol): boolean {
  return isReadonly && !isConst && !isImplicit && refKind === 'none' && isCompositeStruct(type);
}

export const readonlyMutableField: Rule = {
  id: 'SL1006',
  name: 'readonly-mutable-field',
  severity: 'silent',
  docs: {
    summary: 'A readonly field has a struct type with methods that change the struct.',
    why: `Any call of such a method on the field would change a hidden copy. SL1001 reports the calls; this rule marks the
declaration, for teams that would rather rule the mistake out.`,
    example: `using System.Threading;

class Turnstile
{
    readonly SpinLock gate = new SpinLock(false);
}
`,
    instead: `using System.Threading;

class Turnstile
{
    SpinLock gate = new SpinLock(false);
}
`,
    notes: `It is \`silent\` by default, since many such fields are only ever read: a \`static readonly Rectangle\`, say.

The fix removes \`readonly\`.`,
  },
  checkType(type, context) {
    for (const field of type.fields) {
      const { location } = field;
      if (location?.file !== context.file || !isCandidate(field) || field.type.kind !== 'named') continue;
      const mutator = context.analysis.memoFor(field.type.definition, mutatorOf);
      if (!mutator) continue;
      context.report({
        span: location,
        message:
          `\`${field.name}\` is a readonly field of the mutable struct \`${displayType(field.type)}\`, ` +
          `so a call of \`${mutator.name}\` on it would change a copy.`,
        related: mutator.location && [
          { location: mutator.location, message: `\`${mutator.name}\` changes its struct` },
        ],
        fixes: () => fixesOfReadonlyField(field, context),
      });
    }
  },
};
