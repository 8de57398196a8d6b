import { findBreaches } from '../../analysis/dialect';
import type { BoundBody, Variable } from '../../semantics';
import { walkBound } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import { type LocalDeclaration, Modifier, type Node, type Parameter, type Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import type { FixContext } from '../context';
import { insert, replace, titled } from '../edit/text';
import type { Fix } from '../fix';

type Candidate = LocalDeclaration | Parameter;

/** The declaration whose type or name the span is on, if it can take a promise. */
function candidateAt(path: readonly Node[], span: Span): Candidate | undefined {
  const node = path.findLast((each) => each.kind === 'localDeclaration' || each.kind === 'parameter');
  if (!node || node.promise || node.refKind !== 'none') return undefined;
  if (node.kind === 'parameter') {
    const owner = path[path.indexOf(node) - 1];
    // The code that sees a type's or an indexer's parameters lies in several bodies.
    return node.type && owner.kind !== 'type' && owner.kind !== 'property' ? node : undefined;
  }
  const isPlain = !node.using && !(node.modifiers & Modifier.Const) && node.variables.every((each) => each.initializer);
  const heads = [{ start: node.start, end: node.variables[0].name.end }, ...node.variables.map((each) => each.name)];
  return isPlain && heads.some((head) => contains(head, span)) ? node : undefined;
}

function declaredBy(candidate: Candidate, body: BoundBody): Variable[] {
  const variables: Variable[] = [...body.method.parameters];
  walkBound(body.block, (node) => {
    if (node.kind === 'declaration' && node.variable.form === 'local') variables.push(node.variable);
    else if (node.kind === 'lambda' || node.kind === 'localFunction') variables.push(...node.body.method.parameters);
  });
  return variables.filter((variable) => variable.syntax === candidate && variable.type.kind !== 'unknown');
}

/** Promises `readonly` for the local or parameter at the span, if it is sure never to be written. */
export function addPromise({ file, analysis }: FixContext, span: Span): Fix[] {
  const { tree } = file;
  const candidate = candidateAt(ancestorsAt(tree, span), span);
  if (!candidate) return [];
  // A primary constructor's syntax is its whole type.
  const method = file.methods.findLast(({ syntax }) => syntax && syntax.kind !== 'type' && contains(syntax, candidate));
  const body = method?.body;
  if (!body || tree.problems().some((problem) => contains(method.syntax!, problem))) return [];
  const variables = declaredBy(candidate, body);
  const { breaches, doubts } = findBreaches(body, analysis.effectsOf, (variable) => variables.includes(variable));
  const isWritten = breaches.some(({ subject }) => subject.kind !== 'field' && variables.includes(subject));
  if (variables.length === 0 || isWritten || doubts.size > 0) return [];

  const type = candidate.type!;
  const names = titled(variables.map((variable) => variable.name).join(', '));
  const { dialect } = tree.options;
  if (dialect && candidate.kind === 'localDeclaration' && type.kind === 'name' && type.text === 'var') {
    return [{ title: `Declare ${names} with 'let'`, isSafe: true, edits: [replace(file, type, 'let')] }];
  }
  const word = dialect ? 'readonly' : '/*readonly*/';
  return [{ title: `Mark ${names} as ${titled(word)}`, isSafe: true, edits: [insert(file, type.start, `${word} `)] }];
}
