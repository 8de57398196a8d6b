import assert from 'node:assert/strict';
import {
  type BoundExpression,
  type BoundNode,
  displayParameter,
  displayType,
  forEachBoundChild,
  type SourceFile,
} from '../../../server/semantics';
import { compile } from '../../support/compile';

// An expression in «», then a comment that says what it is: a member, `: type`, or `as type by conversion`.
const MARK = /«([^«»]*)» ?\/\*(.*?)\*\//s;

interface Mark {
  start: number;
  end: number;
  expected: string;
}

function unmark(marked: string) {
  const marks: Mark[] = [];
  let text = marked;
  for (let found; (found = MARK.exec(text));) {
    const [whole, code, expected] = found;
    marks.push({ start: found.index, end: found.index + code.length, expected });
    text = text.slice(0, found.index) + code + text.slice(found.index + whole.length);
  }
  return { text, marks };
}

export function nodesIn(file: SourceFile): BoundNode[] {
  const nodes = file.methods.map((method): BoundNode => method.body!.block);
  for (const node of nodes) forEachBoundChild(node, (child) => nodes.push(child));
  return nodes;
}

function memberOf(node: BoundExpression): string {
  if (node.kind === 'field') return `${displayType(node.container)}.${node.field.name}`;
  if (node.kind === 'property') return `${displayType(node.container)}.${node.property.name}`;
  if (!('method' in node) || !node.method) return node.kind;
  const { containingType, name, parameters } = node.method;
  return `${containingType.name}.${name}(${parameters.map(displayParameter).join(', ')})`;
}

/** Asserts every mark in the first file. */
export function binds(source: string | string[], languageVersion?: number): void {
  const [marked, ...others] = [source].flat();
  const { text, marks } = unmark(marked);
  assert.ok(marks.length > 0, 'Nothing is marked.');
  const files = Object.fromEntries([text, ...others].map((each, i) => [`File${i}.cs`, each]));
  const [file] = compile(files, languageVersion).files;
  assert.deepEqual(file.tree.problems(), []);
  const nodes = nodesIn(file)
    .filter((node) => 'type' in node)
    .filter((node) => node.kind !== 'this');
  const actual = marks.map(({ start, end, expected }) => {
    const here = nodes.filter(({ syntax }) => syntax.start === start && syntax.end === end);
    const wantsConversion = expected.startsWith('as ');
    const node = here.findLast((each) => (each.kind === 'conversion' && !each.isExplicit) === wantsConversion);
    if (!node) return 'nothing';
    if (node.kind === 'conversion' && wantsConversion) return `as ${displayType(node.type)} by ${node.conversion}`;
    return expected.startsWith(':') ? `: ${displayType(node.type)}` : memberOf(node);
  });
  const label = (result: string, i: number) => `${text.slice(marks[i].start, marks[i].end)} is ${result}`;
  assert.deepEqual(actual.map(label), marks.map(({ expected }) => expected).map(label));
}
