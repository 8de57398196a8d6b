import type { BoundBody, BoundCall, BoundNew, Compilation, MethodSymbol, SourceFile } from '../semantics';
import { displayName, walkBound } from '../semantics';
import type { Span } from '../syntax/ast';
import type { Analysis } from './index';
import { memberOf } from './kinds';

/** The files that may use a name which `compilation` declares. */
export function filesMentioning(name: string, compilation: Compilation, analysis: Analysis): SourceFile[] {
  return analysis
    .compilationsSeeing(compilation)
    .flatMap((each) => each.files.filter((file) => file.tree.mentions(name)));
}

/** The bodies in a file whose text has the name. The others are not bound. */
export function* bodiesMentioning(name: string, file: SourceFile): Generator<BoundBody> {
  const { text } = file.tree;
  for (const method of file.methods) {
    const { syntax } = method;
    if (syntax && !text.slice(syntax.start, syntax.end).includes(name)) continue;
    if (method.body) yield method.body;
  }
}

/** Whether code that `#if` leaves out of a body has the name. */
export function inactiveCodeNames(name: string, { tree }: SourceFile, { method }: BoundBody): boolean {
  const { start, end } = method.syntax ?? { start: 0, end: tree.text.length };
  const isInside = (region: Span): boolean => region.start < end && start < region.end;
  return tree.inactiveRegions.some(
    (region) =>
      isInside(region) &&
      tree.text
        .slice(region.start, region.end)
        .split(/[^\p{L}\p{N}_]+/u)
        .includes(name),
  );
}

export interface CallSite {
  readonly call: BoundCall | BoundNew;
  /** The member's body that it lies in, in a lambda or not. */
  readonly body: BoundBody;
}

/** The calls that name a source method, found one body at a time so that a search can stop early. */
export function* callsOf(method: MethodSymbol, analysis: Analysis): Generator<CallSite> {
  for (const body of bodiesNaming(method, analysis)) yield* callsIn(body, method);
}

/** The bodies that may call a source method, those of its own file first. */
export function* bodiesNaming(method: MethodSymbol, analysis: Analysis): Generator<BoundBody> {
  const member = memberOf(method);
  const home = member.location?.file;
  if (member !== method && member.body) return yield member.body;
  if (!home) return;
  const name = displayName(method);
  yield* bodiesMentioning(name, home);
  const isPrivate = method.accessibility === 'private';
  const files = isPrivate
    ? method.containingType.parts.map((part) => part.file)
    : filesMentioning(name, home.compilation, analysis);
  for (const file of new Set(files)) if (file !== home) yield* bodiesMentioning(name, file);
}

export function callsIn(body: BoundBody, method: MethodSymbol): CallSite[] {
  const sites: CallSite[] = [];
  walkBound(body.block, (node) => {
    if ((node.kind === 'call' || node.kind === 'new') && node.method === method) sites.push({ call: node, body });
  });
  return sites;
}
