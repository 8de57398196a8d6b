import { findMisplacedForms, type Misplacement } from '../../analysis/dialect';
import type { Rule } from '../rule';

const MESSAGES: Record<Misplacement['kind'], string> = {
  letAsType: '`let` declares a local from its value; here the type must be written, after `readonly` if need be.',
  severalVariables: '`let` and `readonly var` declare one variable at a time.',
  needsWrittenType: 'The type of this variable must be written.',
  valueWithoutType: 'This value has no type of its own to give the variable; write `readonly` and the type.',
  readonlyDeclaration: '`readonly` cannot stand on this declaration.',
  referenceOutlivesCall: 'An async method or an iterator cannot have a `readonly ref` parameter.',
  referenceCaptured: 'A `readonly ref` parameter cannot be used in a lambda, a local function or another member.',
  referenceOfKind: '`readonly ref` cannot stand with `params`, nor with `this` unless the type is a struct.',
  referenceUnlikeContract:
    '`readonly ref` means `in`, which the overridden method, interface or delegate does not have.',
  referenceKeyword: 'A `readonly ref` parameter takes its argument with no `ref`.',
  requiredMember: 'This member becomes readonly, so it cannot be `required`.',
  unfreezableMember: 'A fixed buffer or an event cannot be readonly, as the members of this type must be.',
  neededSetter: 'This `set` cannot be made `init` or dropped, as the promise of its type needs.',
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
| \`readonly\` | On an interface, enum, delegate, constructor or event; on a property or operator of a class; on a member of an interface; on a static method of a struct |
| \`readonly ref\` | In an async method or an iterator; on a parameter that a lambda uses; with \`params\`; against a \`ref\` in a base type or delegate |
| \`immutable struct\`, \`readonly class\` | With a \`required\` field, a fixed buffer, an event in a struct, or an automatic \`set\` that a base type or an interface asks for |`,
  },
  checkFile({ file, analysis, targetOf, report }) {
    if (!file.tree.options.dialect) return;
    for (const { span, kind } of findMisplacedForms(file, targetOf(file), analysis))
      report({ span, message: MESSAGES[kind] });
  },
};
