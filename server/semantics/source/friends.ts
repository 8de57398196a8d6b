import type { Attribute, Expression } from '../../syntax/ast';
import type { SyntaxTree } from '../../syntax/tree';

/**
 * The arguments of a file's `[assembly: InternalsVisibleTo]`. An entry is missing where the name is not written out,
 * as in `InternalsVisibleTo(Names.Tests)`.
 */
export function friendsIn({ root, text }: SyntaxTree): (string | undefined)[] {
  const isGrant = ({ name }: Attribute): boolean =>
    /\bInternalsVisibleTo(Attribute)?$/.test(text.slice(name.start, name.end));
  // The name ends at a comma or with the argument: `"Tests, PublicKey=" + Key` and `$"Tests, {Key}"` give it too.
  const nameIn = ({ start, end }: Expression): string | undefined =>
    /^[$@]*"([^",{]+)(,|"$)/.exec(text.slice(start, end))?.[1];
  return root.attributes.filter(isGrant).map(({ args }) => args[0] && nameIn(args[0].value));
}
