import type { Block, Expression, For, If, ResourceStatement, Statement, Switch, Try } from '../../syntax/ast';
import type * as B from '../bound';
import { resolveType } from '../names/resolve';
import { NONE, UNKNOWN } from '../types';
import type { Binder } from './binder';
import { bindCondition, bindValue } from './expressions';
import { bindForeach } from './foreach';
import { bindExit, declareLocalFunction } from './functions';
import { disposeCall } from './implied-calls';
import { bindLocals } from './locals';
import { blockOf, statementOf, temporary } from './nodes';
import { bindPattern } from './patterns';

type LocalFunctions = Map<Statement, () => B.BoundStatement> | undefined;

export function bindBlock(binder: Binder, syntax: Block): B.BoundBlock {
  return blockOf(syntax, bindStatements(binder.nested(), syntax.statements));
}

/** The body of an `if` or a loop, which is a scope of its own. */
export function bindEmbedded(binder: Binder, syntax: Statement): B.BoundStatement {
  if (syntax.kind === 'block') return bindBlock(binder, syntax);
  const statements = bindStatements(binder.nested(), [syntax]);
  return statements.length === 1 ? statements[0] : blockOf(syntax, statements);
}

/** Local functions can be called before they are declared. */
function hoist(binder: Binder, statements: readonly Statement[]): LocalFunctions {
  let functions: LocalFunctions;
  for (let syntax of statements) {
    while (syntax.kind === 'labeled') syntax = syntax.statement;
    if (syntax.kind === 'localFunction') (functions ??= new Map()).set(syntax, declareLocalFunction(binder, syntax));
  }
  return functions;
}

export function bindStatements(
  binder: Binder,
  list: readonly Statement[],
  functions = hoist(binder, list),
): B.BoundStatement[] {
  const statements: B.BoundStatement[] = [];
  for (let syntax of list) {
    for (; syntax.kind === 'labeled'; syntax = syntax.statement) {
      statements.push({ kind: 'label', syntax, label: syntax.label.text });
    }
    if (syntax.kind === 'localDeclaration') for (const local of bindLocals(binder, syntax)) statements.push(local);
    else if (syntax.kind === 'localFunction') statements.push(functions!.get(syntax)!());
    else statements.push(bindStatement(binder, syntax));
  }
  return statements;
}

type Plain = Exclude<Statement, { kind: 'labeled' | 'localDeclaration' | 'localFunction' }>;

function bindStatement(binder: Binder, syntax: Plain): B.BoundStatement {
  switch (syntax.kind) {
    case 'expressionStatement':
      return statementOf(bindValue(binder, syntax.expression), syntax);
    case 'if':
      return bindIf(binder, syntax);
    case 'return':
    case 'throw':
    case 'yieldReturn':
      return bindExit(binder, syntax);
    case 'block':
      return bindBlock(binder, syntax);
    case 'for':
      return bindFor(binder.nested(), syntax);
    case 'foreach':
      return bindForeach(binder, syntax);
    case 'while':
    case 'do': {
      const inner = binder.nested();
      const condition = bindCondition(inner, syntax.condition);
      const body = bindEmbedded(inner, syntax.body);
      const testsFirst = syntax.kind === 'while';
      return { kind: 'loop', syntax, initializers: NONE, condition, testsFirst, body, increments: NONE };
    }
    case 'switch':
      return bindSwitch(binder, syntax);
    case 'try':
      return bindTry(binder, syntax);
    case 'using':
    case 'lock':
    case 'fixed':
      return bindResource(syntax.kind === 'lock' ? binder : binder.nested(), syntax);
    case 'break':
    case 'continue':
      return { kind: syntax.kind, syntax, label: undefined };
    case 'goto':
      return { kind: syntax.label ? 'goto' : 'gotoCase', syntax, label: syntax.label?.text };
    case 'yieldBreak':
      binder.owner.isIterator = true;
      return { kind: 'return', syntax, value: undefined, isRef: false };
    case 'empty':
      return blockOf(syntax, NONE);
  }
}

function bindIf(outer: Binder, syntax: If): B.BoundIf {
  const arms: B.BoundIf['arms'][number][] = [];
  let binder = outer;
  let next: Statement | undefined = syntax;
  for (; next?.kind === 'if'; next = next.otherwise) {
    arms.push({ condition: bindCondition(binder, next.condition), body: bindEmbedded(binder, next.then) });
    // What the first condition declares stays in scope after the ladder; what the others declare does not.
    if (binder === outer && next.otherwise) binder = outer.nested();
  }
  return { kind: 'if', syntax, arms, otherwise: next && bindEmbedded(binder, next) };
}

function bindFor(binder: Binder, syntax: For): B.BoundLoop {
  const run = (expression: Expression): B.BoundStatement => statementOf(bindValue(binder, expression));
  const initializers = syntax.declaration ? bindLocals(binder, syntax.declaration) : syntax.initializers.map(run);
  const condition = syntax.condition && bindCondition(binder, syntax.condition);
  const increments = syntax.increments.map(run);
  const body = bindEmbedded(binder, syntax.body);
  return { kind: 'loop', syntax, initializers, condition, testsFirst: true, body, increments };
}

function bindSwitch(outer: Binder, syntax: Switch): B.BoundSwitch {
  const operand = bindValue(outer, syntax.operand);
  // All sections share one scope, but the variables of a section's labels end with it.
  const binder = outer.nested();
  const functions = hoist(
    binder,
    syntax.sections.flatMap(({ statements }) => statements),
  );
  const sections = syntax.sections.map((section) => {
    const cases = section.labels.map(({ pattern, guard }) => ({
      pattern: pattern && bindPattern(binder, pattern, operand),
      guard: guard && bindCondition(binder, guard),
    }));
    const body = blockOf(section, bindStatements(binder, section.statements, functions));
    for (const { pattern } of cases) for (const { variable } of pattern?.variables ?? NONE) binder.remove(variable);
    return { cases, body };
  });
  return { kind: 'switch', syntax, operand, sections };
}

function bindTry(binder: Binder, syntax: Try): B.BoundTry {
  const block = bindBlock(binder, syntax.block);
  const catches = syntax.catches.map((handler) => {
    const inner = binder.nested();
    const type = handler.type ? resolveType(handler.type, binder.scope) : UNKNOWN;
    const variable = handler.name && inner.declare(handler.name, 'catch', type, handler);
    return {
      variable,
      filter: handler.filter && bindCondition(inner, handler.filter),
      block: bindBlock(inner, handler.block),
    };
  });
  return { kind: 'try', syntax, block, catches, finally: syntax.finally && bindBlock(binder, syntax.finally) };
}

function bindResource(binder: Binder, syntax: ResourceStatement): B.BoundResource {
  const { kind, isAwait } = syntax;
  const declarations = syntax.declaration ? bindLocals(binder, syntax.declaration, syntax) : NONE;
  const resource = syntax.expression && bindValue(binder, syntax.expression);
  const dispose =
    resource && kind === 'using' ? disposeCall(binder, resource.syntax, temporary(resource), isAwait) : undefined;
  return { kind, syntax, declarations, resource, dispose, body: bindEmbedded(binder, syntax.body) };
}
