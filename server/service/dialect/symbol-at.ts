import { textOf } from '../../fixes/edit/text';
import type { BoundExpression, Location, SourceFile, Type, TypeDefinition } from '../../semantics';
import { displayType, membersOf, nullablePayload, resolveType, scopeAt } from '../../semantics';
import { ancestorsAt, parseTypeSyntax } from '../../syntax';
import type { Span } from '../../syntax/ast';
import { at, contains } from '../../syntax/spans';
import { findBound, type Subject, subjectAt } from '../hover/subject';
import { memberSignature, typeSignature, variableSignature } from './signature';

/** What a name in the source means. */
export interface NamedSymbol extends Span {
  readonly signature: string;
  /** None for what a library declares; several for a partial type. */
  readonly declarations: readonly Location[];
}

type Meaning = Omit<NamedSymbol, keyof Span>;

export function symbolAt(file: SourceFile, offset: number): NamedSymbol | undefined {
  const subject = localFunctionAt(file, offset) ?? subjectAt(file, offset);
  const meaning = subject && (attributeAt(file, subject) ?? meaningOf(subject) ?? constantAt(file, subject));
  return meaning && { ...meaning, start: subject.start, end: subject.end };
}

/** The bound expressions around a span that pass `test`, outermost first. */
export function expressionsAround(
  file: SourceFile,
  span: Span,
  test: (node: BoundExpression) => boolean,
): BoundExpression[] {
  return file.methods
    .filter(({ syntax }) => !syntax || contains(syntax, span))
    .flatMap(({ body }) => (body ? findBound(body, (node) => 'type' in node && test(node)) : []))
    .map(({ node }) => node as BoundExpression);
}

function localFunctionAt(file: SourceFile, offset: number): Subject | undefined {
  const [parent, name] = ancestorsAt(file.tree, { start: offset, end: offset + 1 }).slice(-2);
  if (parent.kind !== 'localFunction' || parent.name !== name) return undefined;
  const bodies = file.methods.flatMap(({ syntax, body }) => (syntax && contains(syntax, parent) && body) || []);
  const [found] = bodies.flatMap((body) =>
    findBound(body, (node) => node.kind === 'localFunction' && node.syntax === parent),
  );
  return found?.node.kind === 'localFunction'
    ? { kind: 'member', member: found.node.body.method, start: name.start, end: name.end }
    : undefined;
}

/** `[Flags]` names `FlagsAttribute`. */
function attributeAt(file: SourceFile, span: Span): Meaning | undefined {
  const attribute = ancestorsAt(file.tree, span).findLast((node) => node.kind === 'attribute');
  const name = attribute?.name.kind === 'name' ? attribute.name : attribute?.name.name;
  if (!attribute || name?.start !== span.start) return undefined;
  const suffixed = { ...name, text: `${name.text}Attribute` };
  const syntax = attribute.name.kind === 'name' ? suffixed : { ...attribute.name, name: suffixed };
  return meaningOfType(resolveType(syntax, scopeAt(file, span.start)));
}

/** A member that is named where nothing is bound: in an attribute, a default value, a constant or `nameof`. */
function constantAt(file: SourceFile, span: Span): Meaning | undefined {
  const [parent, name] = ancestorsAt(file.tree, span).slice(-2);
  if (name.kind !== 'name') return undefined;
  const scope = scopeAt(file, span.start);
  const isQualified = parent.kind === 'memberAccess' && parent.name === name;
  const qualifier = isQualified ? parseTypeSyntax(textOf(file, parent.receiver)) : undefined;
  const owner = isQualified ? qualifier && resolveType(qualifier, scope) : typeAround(file, span.start)?.type;
  const [found] = owner ? membersOf(owner, name.text, scope.environment.core) : [];
  return found && declared(memberSignature(found.member, found.container), found.member);
}

export function typeAround(file: SourceFile, offset: number): TypeDefinition | undefined {
  return file.types.findLast(({ parts }) =>
    parts.some((part) => part.file === file && contains(part.syntax, at(offset))),
  );
}

function declared(signature: string, { location }: { readonly location: Location | undefined }): Meaning {
  return { signature, declarations: location ? [location] : [] };
}

function meaningOf(subject: Subject): Meaning | undefined {
  switch (subject.kind) {
    case 'type':
      return meaningOfType(subject.type);
    case 'member':
      return declared(memberSignature(subject.member), subject.member);
    case 'variable':
      return declared(variableSignature(subject.variable), subject.variable);
    case 'expression':
      return meaningOfExpression(subject.node);
  }
}

function meaningOfType(type: Type): Meaning | undefined {
  if (type.kind === 'unknown') return undefined;
  let core = type as Type;
  while (core.kind === 'array' || core.kind === 'pointer') core = core.element;
  core = nullablePayload(core) ?? core;
  const parts = core.kind === 'named' ? core.definition.parts : [];
  const declarations = parts.map(({ file, syntax: { name } }) => ({ file, start: name.start, end: name.end }));
  return { signature: typeSignature(type), declarations };
}

function meaningOfExpression(node: BoundExpression): Meaning | undefined {
  switch (node.kind) {
    case 'variable':
      return declared(variableSignature(node.variable), node.variable);
    case 'field': {
      const { field, container, type } = node;
      if (field.backs?.kind === 'parameter') return declared(variableSignature(field.backs, type), field.backs);
      return declared(memberSignature(field.backs ?? field, container), field);
    }
    case 'property':
      return declared(memberSignature(node.property, node.container), node.property);
    case 'call':
      return declared(memberSignature(node.method, node.container, node.typeArguments), node.method);
    case 'delegate':
      return declared(memberSignature(node.method, node.container), node.method);
    case 'this':
      return meaningOfType(node.type);
    default:
      return { signature: displayType(node.type), declarations: [] };
  }
}
