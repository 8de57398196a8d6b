import { occurrenceAt } from '../../analysis/uses/references';
import type { BoundExpression, Location, SourceFile, Type } from '../../semantics';
import { displayType, nullablePayload } from '../../semantics';
import type { NamedSymbol } from '../../semantics/occurrences';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { findBound, type Subject, subjectAt } from '../hover/subject';
import { memberSignature, typeSignature, variableSignature } from './signature';

/** What a name in the source means. */
export interface DescribedSymbol extends Span {
  readonly signature: string;
  /** None for what a library declares; several for a partial type. */
  readonly declarations: readonly Location[];
}

type Meaning = Omit<DescribedSymbol, keyof Span>;

/** A bound expression knows the type arguments, and what `var` stands for; the list of names knows all other places. */
export function symbolAt(file: SourceFile, offset: number): DescribedSymbol | undefined {
  const subject = subjectAt(file, offset);
  const found = occurrenceAt(file, offset);
  const name = found && offset < found.end ? found : undefined;
  const isBound = subject && (subject.kind === 'expression' || subject.kind === 'type' || !name?.symbol);
  const meaning = (isBound ? meaningOf(subject) : undefined) ?? (name?.symbol && meaningOfSymbol(name.symbol));
  const span = name ?? subject;
  return meaning && span && { ...meaning, start: span.start, end: span.end };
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

function declared(signature: string, { location }: { readonly location: Location | undefined }): Meaning {
  return { signature, declarations: location ? [location] : [] };
}

function meaningOfSymbol(symbol: NamedSymbol): Meaning | undefined {
  switch (symbol.kind) {
    case 'namespace':
      return { signature: `namespace ${symbol.fullName}`, declarations: [] };
    case 'type':
      return meaningOfType(symbol.type);
    case 'typeParameter':
      return declared(symbol.name, symbol);
    case 'local':
    case 'parameter':
      return declared(variableSignature(symbol), symbol);
    default:
      return declared(memberSignature(symbol), symbol);
  }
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
  if (type.kind === 'unknown' || type.kind === 'typeParameter') return undefined;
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
