import assert from 'node:assert/strict';
import { forEachChild, parse, walk, type Node, type SyntaxTree } from '../../../server/syntax';

export function parseText(text: string, { dialect = false, defines = [] as string[] } = {}) {
  return parse(text, { dialect, defines: new Set(defines) });
}

/** Parses text that must be valid. */
export function parseValid(text: string, options?: Parameters<typeof parseText>[1]) {
  const tree = parseText(text, options);
  assert.deepEqual(messages(tree), []);
  assertWellFormed(tree);
  return tree;
}

export function messages(tree: SyntaxTree) {
  return tree.problems().map((problem) => problem.message);
}

export function textOf(tree: SyntaxTree, span: { start: number; end: number }) {
  return tree.text.slice(span.start, span.end);
}

export function findAll<Kind extends Node['kind']>(tree: SyntaxTree, kind: Kind) {
  const found: (Node & { kind: Kind })[] = [];
  walk(tree.root, (node) => {
    if (node.kind === kind) found.push(node as Node & { kind: Kind });
  });
  return found;
}

/** The names that a tree declares, each with the types around it. */
export function declaredNames(tree: SyntaxTree) {
  const names = (node: Node, prefix: string): string[] => {
    if (node.kind === 'compilationUnit' || node.kind === 'namespace')
      return node.members.flatMap((m) => names(m, prefix));
    if (node.kind === 'field') return node.variables.map((variable) => prefix + variable.name.text);
    const name = prefix + (node as { name: { text: string } }).name.text;
    return node.kind === 'type' ? [name, ...node.members.flatMap((member) => names(member, `${name}.`))] : [name];
  };
  return names(tree.root, '');
}

const DETAILS = ['form', 'keyword', 'operator', 'refKind', 'using'];

/** An s-expression: `(kind details children)`, with an operator in place of the kind, and leaves as their text. */
export function print(tree: SyntaxTree, node: Node): string {
  if (node.kind === 'argument' && !node.name && node.refKind === 'none') return print(tree, node.value);
  if (node.kind === 'conditionalReceiver') return '@';
  if (node.kind === 'name' && !node.typeArguments) return node.text || '_missing';
  if (['identifier', 'literal', 'predefinedType', 'this', 'base'].includes(node.kind)) return textOf(tree, node);
  const parts: string[] = [];
  forEachChild(node, (child) => parts.push(print(tree, child)));
  if (node.kind === 'name') return `${node.text}<${parts.join(' ')}>`;
  const fields = node as unknown as Record<string, unknown>;
  const details = DETAILS.map((key) => fields[key]).filter((value) => value && value !== 'none' && value !== node.kind);
  if (Number(fields.rank) > 1) details.push(`rank${fields.rank}`);
  const isOperator = ['binary', 'unary', 'logicalPattern'].includes(node.kind);
  return `(${[...(isOperator ? [] : [node.kind]), ...details, ...parts].join(' ')})`;
}

export function printExpression(source: string) {
  const tree = parseValid(`class C { async void M() => ${source}; }`);
  return print(tree, findAll(tree, 'method')[0].body!.node);
}

export function printStatements(source: string) {
  const tree = parseValid(`class C { async void M() { ${source} } }`);
  return findAll(tree, 'block')[0]
    .statements.map((statement) => print(tree, statement))
    .join(' ');
}

export function printMembers(source: string) {
  const tree = parseValid(`class C { ${source} }`);
  return findAll(tree, 'type')[0]
    .members.map((member) => print(tree, member))
    .join(' ');
}

/** One test for each row of source and expected shape. */
export function itPrints(printer: (source: string) => string, rows: readonly (readonly [string, string])[]) {
  for (const [source, expected] of rows) it(source, () => assert.equal(printer(source), expected));
}

/** What holds for the tree of any text: spans nest and are in order, and `declarations` lists what the tree holds. */
export function assertWellFormed(tree: SyntaxTree) {
  const declarations: Node[] = [];
  walk(tree.root, (node) => {
    if ('index' in node) assert.equal(node.index, declarations.push(node) - 1);
    let floor = node.start;
    forEachChild(node, (child) => {
      if (child.start < floor || child.end < child.start || child.end > node.end) {
        assert.fail(
          `${child.kind} ${child.start}-${child.end} is out of place in ${node.kind} ${node.start}-${node.end}`,
        );
      }
      // `a` is within `a?.b`'s second child too, and the size within the element type of `new int[3][]`.
      if (!['conditionalAccess', 'arrayCreation', 'stackalloc'].includes(node.kind)) floor = child.end;
    });
  });
  assert.equal(tree.declarations.length, declarations.length);
  assert.ok(tree.declarations.every((declaration, index) => declaration === declarations[index]));
  for (const { start, end } of tree.problems()) assert.ok(start >= 0 && start <= end && end <= tree.text.length);
}
