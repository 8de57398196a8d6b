import type { FileContext } from '../../rules/rule';
import type { Type } from '../../semantics';
import { baseTypeOf, NONE, resolveType } from '../../semantics';
import { attributeTypeOf, type Callee, calleesOf, canSee } from '../../semantics/occurrences';
import { ancestorsAt } from '../../syntax';
import type * as A from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { render } from '../document';
import type { Signature, SignatureHelp } from './api';
import { Cursor } from './cursor';
import { documentationAt } from './documentation';
import { memberSignature, parameterSignatures } from './signature';

type Call = A.Invocation | A.ObjectCreation | A.ConstructorInitializer | A.Attribute;

/** The brackets that are open at the cursor, innermost first. */
function openBrackets({ before }: Cursor): A.Span[] {
  const open: A.Span[] = [];
  for (const token of before) {
    if (/^[([{]$/.test(token.text)) open.unshift(token);
    else if (/^[)\]}]$/.test(token.text)) open.shift();
  }
  return open;
}

/** The innermost call whose parentheses are open, unless a lambda's block has begun in them. */
function callAround(cursor: Cursor): { call: Call; opener: A.Span } | undefined {
  for (const opener of openBrackets(cursor)) {
    const node = ancestorsAt(cursor.file.tree, opener).at(-1)!;
    if (node.kind === 'block') return undefined;
    const isCall = ['invocation', 'objectCreation', 'constructorInitializer', 'attribute'].includes(node.kind);
    // A `;` ends a call that was left open.
    const isOver = cursor.before.some(({ start, text }) => text === ';' && start >= node.end);
    if (isCall && !isOver) return { call: node as Call, opener };
  }
  return undefined;
}

function constructorsOf(type: Type | undefined): Callee[] {
  if (type?.kind !== 'named') return [];
  return type.definition.methods
    .filter(({ name }) => name === '.ctor')
    .map((member) => ({ member, container: type, root: type.definition }));
}

function candidatesOf(call: Call, { names: { trace }, surroundings: { scope, within } }: Cursor): readonly Callee[] {
  switch (call.kind) {
    case 'invocation':
      return calleesOf(call, trace, { scope, within });
    case 'objectCreation':
      return constructorsOf(
        call.type ? resolveType(call.type, scope) : trace.nodesOf(call).find((node) => node.kind === 'new')?.type,
      );
    case 'constructorInitializer':
      return constructorsOf(within && (call.target === 'this' ? within.type : baseTypeOf(within.type)));
    case 'attribute':
      return constructorsOf(attributeTypeOf(call.name, scope));
  }
}

function signatureOf(
  { member, container, hasReceiver }: Callee,
  position: number,
  name: string | undefined,
): Signature {
  const label = memberSignature(member, container);
  let end = label.length - 1;
  const spans = parameterSignatures(member, container)
    .reverse()
    .map((text) => {
      const span = { start: end - text.length, end };
      end = span.start - ', '.length;
      return span;
    })
    .reverse();
  const skipped = hasReceiver ? 1 : 0;
  const parameters = member.parameters.slice(skipped);
  const named = parameters.findIndex((parameter) => parameter.name === name);
  const positional = parameters.at(-1)?.isParams ? Math.min(position, parameters.length - 1) : position;
  const blocks = member.location && !member.isImplicit ? documentationAt(member.location) : NONE;
  return {
    label,
    parameters: spans.slice(skipped),
    activeParameter: name === undefined ? positional : named < 0 ? parameters.length : named,
    documentation: blocks.length > 0 ? render(blocks) : undefined,
  };
}

export function signatureHelpAt({ file }: FileContext, offset: number): SignatureHelp | undefined {
  const cursor = new Cursor(file, offset);
  const { call, opener } = callAround(cursor) ?? {};
  if (!call || !opener) return undefined;
  const callees = candidatesOf(call, cursor)
    .filter(({ member }) => member.containingMethod || canSee(member, cursor.surroundings))
    .sort((a, b) => a.member.parameters.length - b.member.parameters.length);
  if (callees.length === 0) return undefined;
  const commas = cursor.before.filter(
    (token) =>
      token.text === ',' && token.start > opener.start && !call.args.some((argument) => contains(argument, token)),
  );
  const signatures = callees.map((callee) => signatureOf(callee, commas.length, call.args[commas.length]?.name?.text));
  const chosen = cursor.names.trace.nodesOf(call).map((node) => ('method' in node ? node.method : undefined));
  const hasRoom = ({ activeParameter, parameters }: Signature): boolean =>
    activeParameter < parameters.length || (call.args.length === 0 && commas.length === 0);
  const bound = callees.findIndex(({ member }) => chosen.includes(member));
  return { signatures, active: bound >= 0 ? bound : Math.max(0, signatures.findIndex(hasRoom)) };
}
