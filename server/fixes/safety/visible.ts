import type { Analysis, Invocation } from '../../analysis';
import { differsByBuild, isResolved } from '../../analysis/design/resolved';
import { BodyWalker } from '../../analysis/storage/body-walker';
import { impliedCallsOf } from '../../analysis/storage/implied';
import { carriesAddress, mayBeStruct } from '../../analysis/storage/traits';
import type { BoundBody, BoundExpression, Member, MethodSymbol, TypeDefinition } from '../../semantics';
import { Modifier } from '../../syntax/ast';
import type { SyntaxTree } from '../../syntax/tree';

/** What we can see of a program, and the signs of what we cannot. */

/** More methods than this are not read for one fix, which is then unsafe. */
export const MOST_METHODS = 200;

/** A source generator may add to it, and to what calls its members. */
export function isPartial(type: TypeDefinition): boolean {
  return type.parts.some(({ syntax }) => syntax.modifiers & Modifier.Partial);
}

/** The methods that a body lends a struct to: as their receiver, by reference, or through a span or a pointer. */
class Borrowers extends BodyWalker {
  private readonly found: MethodSymbol[] = [];

  find(): readonly MethodSymbol[] {
    this.run();
    return this.found;
  }

  protected onRead(): void {}
  protected onWrite(): void {}
  protected onDeclare(): void {}
  protected onReference(): void {}

  protected onInvoke({ method, receiver, args }: Invocation): void {
    const isLent = args.some(
      ({ refKind, value, isReceiver }) => refKind !== 'none' || isReceiver || carriesAddress(value.type),
    );
    if (isLent || (receiver && mayBeStruct(receiver.type))) this.found.push(method);
  }

  protected override locate(node: BoundExpression): void {
    super.locate(node);
    this.found.push(...impliedCallsOf(node).map(({ method }) => method));
  }
}

const borrowersIn = (body: BoundBody): readonly MethodSymbol[] => new Borrowers(body).find();

/** Whether the method, and all that it lends a struct to, resolves and is the same in every build. */
export function isFullyVisible(root: MethodSymbol, analysis: Analysis): boolean {
  const methods = new Set([root]);
  for (const method of methods) {
    const { body } = method;
    if (methods.size > MOST_METHODS || differsByBuild(method)) return false;
    if (!body) continue;
    if (!analysis.memoFor(body, isResolved)) return false;
    for (const callee of analysis.memoFor(body, borrowersIn)) methods.add(callee);
  }
  return true;
}

/** The trees of the project that declares it, and of those that refer to that. Reflection ignores `private`. */
export function treesAround({ location }: Member | TypeDefinition, analysis: Analysis): SyntaxTree[] {
  return analysis.compilationsSeeing(location!.file.compilation).flatMap(({ files }) => files.map(({ tree }) => tree));
}

/** Whether a string, a `nameof` or code that `#if` leaves out has its name, as in `GetMethod("Step")`. */
export function isNamedInText(member: Member, analysis: Analysis): boolean {
  const name = member.name.replace(/[^\p{L}\p{M}\p{N}_]/gu, '');
  const word = new RegExp(`(?<![\\p{L}\\p{N}_])@?${name}(?![\\p{L}\\p{N}_])`, 'gu');
  const quoted = new RegExp(`\\bnameof\\s*\\([^()]*${word.source}`, 'u');
  return treesAround(member, analysis).some((tree) => {
    if (!tree.text.includes(name)) return false;
    const tokens = new Set(tree.offsetsOf(name));
    const isCode = (start: number): boolean => tokens.has(start) || tree.comments({ start, end: start + 1 }).length > 0;
    return quoted.test(tree.text) || [...tree.text.matchAll(word)].some(({ index }) => !isCode(index));
  });
}
