import type { Expression, Node, Pattern } from '../../syntax/ast';
import type { Binder, BindingListener, Meaning } from '../binding/binder';
import type { BoundBody, BoundNode } from '../bound';
import { valueOf } from '../conversions/operand';
import { asOperand, bindMeaning } from '../binding/expressions';
import { MethodGroup } from '../binding/method-group';
import type { MethodSymbol, Variable } from '../symbols';
import { NONE } from '../types';
import { walkBound } from '../walk';

interface Heard {
  readonly binder: Binder;
  readonly meaning?: Meaning;
  readonly symbol?: Variable | MethodSymbol;
}

function addTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** What the binder made of each piece of syntax, in the code that was bound with this as its listener. */
export class Trace implements BindingListener {
  readonly bodies: BoundBody[] = [];
  /** By node, or for a declaration by the offset of its name. */
  private readonly heard = new Map<Node | number, Heard[]>();
  private readonly nodes = new Map<Node, BoundNode[]>();
  /** The trials of lambdas that were chosen. */
  private readonly chosen = new Set<MethodSymbol>();

  declared(symbol: Variable | MethodSymbol, binder: Binder): void {
    if (symbol.location) addTo(this.heard, symbol.location.start, { binder, symbol });
  }

  bound(syntax: Expression, meaning: Meaning, binder: Binder): void {
    addTo(this.heard, syntax, { binder, meaning });
  }

  matched(syntax: Pattern, binder: Binder): void {
    addTo(this.heard, syntax, { binder });
  }

  addBody(body: BoundBody): void {
    this.bodies.push(body);
    this.addNodes(body.block);
  }

  /** Binds an expression that no body holds, such as an attribute's argument or a constant in a pattern. */
  addExpression(syntax: Expression, binder: Binder): void {
    this.addNodes(valueOf(asOperand(bindMeaning(binder, syntax), syntax)));
  }

  meaningOf(syntax: Node): Meaning | undefined {
    return this.heardOf(syntax)?.meaning;
  }

  /** The overloads of a method group; none for any other expression. */
  methodsNamedBy(syntax: Node): readonly MethodSymbol[] {
    const meaning = this.meaningOf(syntax);
    return meaning instanceof MethodGroup ? meaning.methods.map(({ member }) => member) : NONE;
  }

  binderAt(syntax: Node): Binder | undefined {
    return this.heardOf(syntax)?.binder;
  }

  declaredAt(offset: number): Variable | MethodSymbol | undefined {
    return this.heardOf(offset)?.symbol;
  }

  /** Outermost first, with those that nobody typed. */
  nodesOf(syntax: Node): readonly BoundNode[] {
    return this.nodes.get(syntax) ?? NONE;
  }

  private heardOf(key: Node | number): Heard | undefined {
    const all = this.heard.get(key);
    return all?.find(({ binder }) => this.chosen.has(binder.owner.method)) ?? all?.[0];
  }

  private addNodes(root: BoundNode): void {
    walkBound(root, (node) => {
      addTo(this.nodes, node.syntax, node);
      if (node.kind === 'lambda' || node.kind === 'localFunction') this.chosen.add(node.body.method);
    });
  }
}
