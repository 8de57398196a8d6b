import path from 'node:path';
import { parse, walk, type Node, type SyntaxTree } from '../../../server/syntax';
import { buildTool, dotnet } from '../support/dotnet';

/** The kinds of node that settle the grammar's ambiguities, and that both trees have with the same span. */
const COMPARED = new Set([
  ...['is', 'as', 'binary', 'cast', 'conditional', 'unary', 'await', 'range', 'tuple', 'lambda', 'collection'],
  ...['switchExpression', 'with', 'query', 'objectCreation', 'interpolatedString', 'nullableType', 'pointerType'],
  ...['listPattern', 'recursivePattern', 'expressionStatement', 'localDeclaration', 'localFunction', 'if'],
  ...['field', 'method', 'property', 'type'],
]);

export interface Disagreement {
  /** The text's position in the list. */
  index: number;
  offset: number;
  message: string;
}

/** Holds our tree of each text that Roslyn's parser accepts against Roslyn's. */
export function compareSyntax(texts: readonly string[]) {
  const tool = buildTool(path.join(__dirname, 'roslyn'));
  const theirs: (string[] | null)[] = JSON.parse(dotnet([tool], { input: JSON.stringify(texts) }));
  const disagreements = theirs.flatMap((nodes, index): Disagreement[] => {
    const found = nodes && disagreement(parse(texts[index], { defines: new Set(), dialect: false }), new Set(nodes));
    return found ? [{ index, ...found }] : [];
  });
  return { accepted: theirs.filter(Boolean).length, disagreements };
}

function disagreement(tree: SyntaxTree, theirs: Set<string>) {
  const [problem] = tree.problems();
  if (problem) return { offset: problem.start, message: problem.message };
  const ours = describe(tree);
  const extra = [...ours].find((node) => !theirs.has(node));
  const odd = extra ?? [...theirs].find((node) => !ours.has(node));
  if (!odd) return undefined;
  const [kind, start, end] = odd.split(' ');
  const excerpt = tree.text.slice(Number(start), Number(end)).replace(/\s+/g, ' ').slice(0, 100);
  return { offset: Number(start), message: `Only ${extra ? 'we have' : 'Roslyn has'} the ${kind} \`${excerpt}\`` };
}

function describe(tree: SyntaxTree) {
  const nodes = new Set<string>();
  walk(tree.root, (node) => {
    if (isCompared(tree, node)) nodes.add(`${node.kind === 'name' ? 'generic' : node.kind} ${node.start} ${node.end}`);
    return node.kind !== 'attribute';
  });
  return nodes;
}

function isCompared(tree: SyntaxTree, node: Node) {
  if (node.kind === 'name') return node.typeArguments !== undefined;
  // The declaration in the head of a `for`, `using` or `fixed` is no statement.
  if (node.kind === 'localDeclaration') return tree.text[node.end - 1] === ';';
  return COMPARED.has(node.kind);
}
