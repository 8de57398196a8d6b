import { findMisplacedForms, type Misplacement } from '../../analysis/dialect';
import type { Rule } from '../rule';

const MESSAGES: Record<Misplacement['kind'], string> = {
  letAsType: '`let` declares a local from its value; here the type must be written, after `readonly` if need be.',
  severalVariables: '`let` and `readonly var` declare one variable at a time.',
  needsWrittenType: 'The type of this variable must be written.',
  needsImplicitType:
    'A deconstruction takes `let` or `readonly var` before its parentheses, or a type for each variable.',
  valueWithoutType: 'This value has no type of its own to give the variable; write `readonly` and the type.',
  readonlyDeclaration: '`readonly` cannot stand on this declaration.',
  readonlyOut: 'An `out` parameter must be assigned, so it cannot be `readonly`.',
  referenceOutlivesCall: 'An async method or an iterator cannot have a `readonly ref` parameter.',
  referenceCaptured:
    'A variable that is a reference cannot be used in a lambda, a query, a local function or another member.',
  referenceOfKind: '`readonly ref` cannot stand with `params`, nor with `this` unless the type is a struct.',
  unlikeContract:
    'The parameters are not passed as the overridden method, interface or delegate has them; `readonly ref` means `in`.',
  referenceKeyword: 'A `readonly ref` parameter takes its argument with no `ref`.',
  requiredMember: 'This member becomes readonly, so it cannot be `required`.',
  unfreezableMember: 'A fixed buffer or an event cannot be readonly, as the members of this type must be.',
  reservedName: 'An immutable struct gets a method of this name.',
  idleInitializer: 'An initializer in a struct needs C# 10, and a constructor to run it.',
  copyOfUnknownType:
    'This may set members of an immutable struct, which can be lowered only where its type is known; write the type, or cast to it.',
  neededSetter:
    'The promise of a type turns its automatic `set` into `init` or drops it, which this property cannot follow.',
};

export const misplacedForm: Rule = {
  id: 'SL4004',
  name: 'misplaced-form',
  severity: 'error',
  docs: {
    summary: 'A form of the dialect in a place where it has no C# to be lowered to.',
    why: `\`let\` becomes \`var\`, \`readonly ref\` becomes \`in\`, and the members of an immutable type become readonly. Where C#
forbids the result, the compiler would complain of code that you never wrote.`,
    example: `class Shop
{
    string Label()
    {
        let label = null;
        return label;
    }
}
`,
    instead: `class Shop
{
    string Label()
    {
        readonly string label = null;
        return label;
    }
}
`,
    notes: `| Form | Cannot stand |
|---|---|
| \`let\` | As the type of a field, parameter, result or \`catch\`; with \`const\` or \`fixed\`; on several variables; on a value with no type, such as \`null\` |
| \`readonly\` | On an interface, enum, delegate, constructor or event; on a property or operator of a class; on a member of an interface; on a static method of a struct; on an \`out\` parameter |
| \`readonly ref\` | In an async method or an iterator; on a parameter that a lambda uses; with \`params\`; against a \`ref\` in a base type or delegate |
| \`with\`, \`new() { … }\` | On a value whose type does not resolve, when the names are those of an immutable struct |
| \`immutable struct\`, \`readonly class\` | With a \`required\` field, a fixed buffer, an event in a struct, an initializer in a struct before C# 10, or an automatic \`set\` that a base type or an interface asks for |`,
  },
  checkFile({ file, analysis, targetOf, report }) {
    if (!file.tree.options.dialect) return;
    for (const { span, kind } of findMisplacedForms(file, targetOf(file), analysis))
      report({ span, message: MESSAGES[kind] });
  },
};
