import { instanceFields } from '../../../analysis/layout';
import { filesSeeing } from '../../../analysis/uses/reach';
import type { MethodSymbol, SourceFile, TypeDefinition } from '../../../semantics';
import type { FixContext } from '../../context';
import { camelCase } from '../../edit/names';
import { sameEdit } from '../../edit/text';
import { supports } from '../../features';
import type { TextEdit } from '../../fix';
import type { Refactoring } from '..';
import { rewriteBody } from './body';
import { rewriteDeclaration } from './declaration';
import { memberwiseOf } from './memberwise';
import { formsOf } from './mutators';
import { Refusal, refuse } from './refusal';
import { checkDeclaration, type Settable, settableOf, type Shape, writeAccessOf } from './shape';
import { Users } from './users';

/** Makes a mutable struct `readonly`, gives it `With` methods, and rewrites all the code that changes it. */
export function makeImmutable(struct: TypeDefinition, context: FixContext): Refactoring | undefined {
  const isMutable =
    !struct.isReadonly && !struct.isPromisedImmutable && instanceFields(struct).some((f) => !f.isReadonly);
  if (!isMutable || !supports(context, context.file, 'readonlyStructs')) return undefined;
  // It changes the struct's public members, which code outside the workspace may use.
  const offer = { title: `Make '${struct.name}' immutable`, isSafe: false };
  try {
    return { ...offer, edits: editsFor(struct, context) };
  } catch (error) {
    if (error instanceof Refusal) return { ...offer, edits: [], refusal: error.message };
    throw error;
  }
}

/** Each project that compiles the struct has its own users, and all must agree on the files that they share. */
function editsFor(struct: TypeDefinition, context: FixContext): TextEdit[] {
  const agreed = new Map<string, readonly TextEdit[]>();
  for (const file of context.analysis.versionsOf(context.file)) {
    const type = file.types.find(({ fullName }) => fullName === struct.fullName);
    if (!type) continue;
    for (const [user, edits] of editsInProject(type, file, context)) {
      const others = agreed.get(user.path) ?? edits;
      if (others.length !== edits.length || edits.some((edit, i) => !sameEdit(edit, others[i]))) {
        refuse('Two projects would need different edits to one file', user, edits[0] ?? others[0]);
      }
      agreed.set(user.path, edits);
      checkEdits(user, edits, context);
    }
  }
  return [...agreed.values()].flat();
}

function checkEdits(file: SourceFile, edits: readonly TextEdit[], context: FixContext): void {
  if (edits.length > 0 && !context.isEditable(file)) refuse('A generated file would have to change', file, edits[0]);
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const clash = sorted.find((edit, i) => i > 0 && edit.start < sorted[i - 1].end);
  if (clash) refuse('Two changes to the struct stand too close to be rewritten', file, clash);
}

function editsInProject(type: TypeDefinition, home: SourceFile, context: FixContext): Map<SourceFile, TextEdit[]> {
  const files = filesSeeing(type, context.analysis);
  const shape = shapeOf(type, home, files, context);
  const users = new Users(shape, files);
  const edits = new Map<SourceFile, TextEdit[]>();
  const setters = new Map<MethodSymbol, readonly TextEdit[]>();
  // The struct's own code is the likeliest to stand in the way.
  for (const file of new Set([...type.parts.map((part) => part.file), ...files])) {
    const list: TextEdit[] = [];
    for (const body of users.bodiesIn(file)) {
      const own = rewriteBody(body, file, shape, context);
      if (body.method.form === 'set' && shape.forms.get(body.method) === 'returns') setters.set(body.method, own);
      else list.push(...own);
    }
    edits.set(file, list);
  }
  for (const edit of rewriteDeclaration(shape, setters)) {
    edits.get(type.parts.find(({ file }) => file.path === edit.path)!.file)!.push(edit);
  }
  return edits;
}

function shapeOf(
  type: TypeDefinition,
  file: SourceFile,
  files: readonly SourceFile[],
  { analysis }: FixContext,
): Shape {
  checkDeclaration(type);
  const forms = formsOf(type, analysis);
  const stored = instanceFields(type).filter(({ isReadonly }) => !isReadonly);
  const computed = [...forms].flatMap(([{ property }, form]) => (property && form === 'returns' ? property : []));
  return {
    type,
    file,
    syntax: type.parts.find((part) => part.file === file)!.syntax,
    forms,
    withers: witherNames([...stored.map(settableOf), ...computed], type, files),
    memberwise: type.isRecord ? undefined : memberwiseOf(type, analysis),
    called: new Set(),
    keptFields: new Set(),
  };
}

/** Visible members get the plainest names. None hides a member or an extension method. */
function witherNames(
  members: readonly Settable[],
  type: TypeDefinition,
  files: readonly SourceFile[],
): Map<Settable, string> {
  const names = new Map(members.map((member) => [member, '']));
  const isTaken = (name: string): boolean =>
    [...names.values()].includes(name) ||
    type.membersNamed(name).length > 0 ||
    files.some(
      ({ tree, types }) =>
        tree.mentions(name) &&
        types.some(({ extensionMembers }) => extensionMembers.some((each) => each.name === name)),
    );
  const rank = (member: Settable): number => Number(writeAccessOf(member) === 'private');
  for (const member of members.toSorted((a, b) => rank(a) - rank(b))) {
    const bare = /^\p{Lu}/u.test(member.name) ? member.name : camelCase(member.name);
    const plain = `With${bare[0].toUpperCase()}${bare.slice(1)}`;
    let name = [plain, `${plain}${member.kind === 'field' ? 'Field' : 'Value'}`].find((each) => !isTaken(each));
    for (let number = 2; name === undefined; number++) name = [plain + number].find((each) => !isTaken(each));
    names.set(member, name);
  }
  return names;
}
