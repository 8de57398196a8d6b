import type { Analysis } from '../../analysis';
import { memberName, mutatorOfClass } from '../../analysis/design/mutability';
import { displayType, isReferenceType, type FieldSymbol } from '../../semantics';
import type { Rule } from '../rule';

/** An array with no elements cannot change. */
function isEmptyArray({ syntax, name, location }: FieldSymbol): boolean {
  const value = syntax?.kind === 'field' && syntax.variables.find((each) => each.name.text === name)?.initializer;
  if (!value) return false;
  const code = location!.file.tree.text.slice(value.start, value.end).replace(/\s/g, '');
  return /^(\[\]|\{\}|new.*(\[0\](\[\])*(\{\})?|\[\]\{\})|(System\.)?Array\.Empty<.*>\(\))$/.test(code);
}

/** How anyone can change what the field refers to, as the end of a sentence. */
function wayToChange(field: FieldSymbol, analysis: Analysis): string | undefined {
  const { type } = field;
  if (type.kind === 'array') return isEmptyArray(field) ? undefined : 'assign the elements of its array';
  const mutator = type.kind === 'named' && isReferenceType(type) ? mutatorOfClass(type, analysis) : undefined;
  if (!mutator) return undefined;
  return `change its \`${displayType(type)}\` through \`${memberName(mutator)}\``;
}

export const shallowReadonly: Rule = {
  id: 'SL3006',
  name: 'shallow-readonly',
  severity: 'none',
  docs: {
    summary: 'A `static readonly` field that other types can see refers to an object that they can change.',
    why: `\`readonly\` on a field of a class type fixes only the reference. The field reads like a constant, yet any code can
change the one shared object, for the whole process and from any thread.`,
    example: `using System.Collections.Generic;

public static class Levels
{
    public static readonly List<string> Names = new List<string> { "Cave", "Forest" };
}
`,
    instead: `using System.Collections.Generic;

public static class Levels
{
    public static readonly IReadOnlyList<string> Names = new List<string> { "Cave", "Forest" }.AsReadOnly();
}
`,
    notes: `It is off by default, because shared mutable state is often meant: a cache, a pool, a registry. A class counts as
mutable when it has a visible setter or writable field, or a visible method that writes its fields or changes the objects
in them. Arrays count too, unless they are empty. Private fields are not reported.`,
  },
  checkType(type, context) {
    for (const field of type.fields) {
      const { location, isStatic, isReadonly, isConst, accessibility } = field;
      if (!isStatic || !isReadonly || isConst || accessibility === 'private' || location?.file !== context.file)
        continue;
      const way = wayToChange(field, context.analysis);
      if (!way) continue;
      context.report({
        span: location,
        message: `\`${field.name}\` is \`static readonly\`, but any code that sees it can ${way}.`,
      });
    }
  },
};
