import type { Deferred, MethodDeclaration, Node, TypeDeclaration } from './ast';

type Visit = (child: Node) => void;
type VisitDeferred = (code: Deferred<Node>, visit: Visit) => void;

/** Calls `visit` for each child in source order. Bodies are parsed on the way. */
export function forEachChild(node: Node, visit: Visit): void {
  visitChildren(node, visit, readDeferred);
}

function readDeferred(code: Deferred<Node>, visit: Visit): void {
  visit(code.node);
}

function one(child: Node | undefined, visit: Visit): void {
  if (child) visit(child);
}

function all(children: readonly Node[] | undefined, visit: Visit): void {
  if (children) for (let i = 0; i < children.length; i++) visit(children[i]);
}

/** Like `forEachChild`, but leaves it to `onDeferred` whether a body is parsed. */
export function visitChildren(node: Node, visit: Visit, onDeferred: VisitDeferred): void {
  switch (node.kind) {
    case 'identifier':
    case 'predefinedType':
    case 'missingType':
    case 'literal':
    case 'this':
    case 'base':
    case 'missing':
    case 'conditionalReceiver':
    case 'break':
    case 'continue':
    case 'yieldBreak':
    case 'empty':
      return;
    case 'name':
      all(node.typeArguments, visit);
      return;
    case 'qualifiedName':
      one(node.left, visit);
      one(node.name, visit);
      return;
    case 'aliasQualifiedName':
    case 'typeParameter':
      one(node.name, visit);
      return;
    case 'arrayType':
    case 'pointerType':
    case 'nullableType':
      one(node.element, visit);
      return;
    case 'interpolatedString':
      all(node.holes, visit);
      return;
    case 'parenthesized':
    case 'unary':
    case 'postfix':
    case 'await':
    case 'throwExpression':
    case 'ref':
    case 'checkedExpression':
    case 'spread':
      one(node.operand, visit);
      return;
    case 'argument':
      one(node.name, visit);
      one(node.value, visit);
      return;
    case 'enumMember':
      all(node.attributes, visit);
      one(node.name, visit);
      one(node.value, visit);
      return;
    case 'tuple':
    case 'initializer':
    case 'collection':
    case 'tupleDesignation':
      all(node.elements, visit);
      return;
    case 'memberAccess':
      one(node.receiver, visit);
      one(node.name, visit);
      return;
    case 'elementAccess':
      one(node.receiver, visit);
      all(node.args, visit);
      return;
    case 'invocation':
      one(node.callee, visit);
      all(node.args, visit);
      return;
    case 'conditionalAccess':
      one(node.receiver, visit);
      one(node.whenNotNull, visit);
      return;
    case 'binary':
    case 'assignment':
    case 'range':
      one(node.left, visit);
      one(node.right, visit);
      return;
    case 'conditional':
      one(node.condition, visit);
      one(node.whenTrue, visit);
      one(node.whenFalse, visit);
      return;
    case 'as':
      one(node.operand, visit);
      one(node.type, visit);
      return;
    case 'is':
      one(node.operand, visit);
      one(node.pattern, visit);
      return;
    case 'typeof':
    case 'sizeof':
    case 'default':
      one(node.type, visit);
      return;
    case 'objectCreation':
      one(node.type, visit);
      all(node.args, visit);
      one(node.initializer, visit);
      return;
    case 'anonymousObject':
      all(node.members, visit);
      return;
    case 'arrayCreation':
    case 'stackalloc':
      one(node.elementType, visit);
      all(node.sizes, visit);
      one(node.initializer, visit);
      return;
    case 'implicitElementAccess':
    case 'constructorInitializer':
      all(node.args, visit);
      return;
    case 'with':
      one(node.operand, visit);
      one(node.initializer, visit);
      return;
    case 'lambda':
      one(node.returnType, visit);
      all(node.parameters, visit);
      one(node.body, visit);
      return;
    case 'switchExpression':
      one(node.operand, visit);
      all(node.arms, visit);
      return;
    case 'switchArm':
      one(node.pattern, visit);
      one(node.guard, visit);
      one(node.value, visit);
      return;
    case 'declarationExpression':
    case 'typePattern':
      one(node.type, visit);
      one(node.designation, visit);
      return;
    case 'query':
      all(node.clauses, visit);
      return;
    case 'queryClause':
      one(node.type, visit);
      one(node.variable, visit);
      all(node.expressions, visit);
      one(node.into, visit);
      return;
    case 'constantPattern':
    case 'return':
    case 'throw':
    case 'yieldReturn':
      one(node.value, visit);
      return;
    case 'recursivePattern':
      one(node.type, visit);
      all(node.positional, visit);
      all(node.properties, visit);
      one(node.designation, visit);
      return;
    case 'subpattern':
      all(node.path, visit);
      one(node.pattern, visit);
      return;
    case 'listPattern':
      all(node.elements, visit);
      one(node.designation, visit);
      return;
    case 'slicePattern':
      one(node.pattern, visit);
      return;
    case 'logicalPattern':
      all(node.operands, visit);
      return;
    case 'block':
      all(node.statements, visit);
      return;
    case 'expressionStatement':
      one(node.expression, visit);
      return;
    case 'localDeclaration':
      one(node.type, visit);
      all(node.variables, visit);
      return;
    case 'localVariable':
      one(node.name, visit);
      one(node.initializer, visit);
      return;
    case 'localFunction':
      all(node.attributes, visit);
      one(node.returnType, visit);
      one(node.name, visit);
      all(node.typeParameters, visit);
      all(node.parameters, visit);
      all(node.constraints, visit);
      one(node.body, visit);
      return;
    case 'if':
      one(node.condition, visit);
      one(node.then, visit);
      one(node.otherwise, visit);
      return;
    case 'while':
      one(node.condition, visit);
      one(node.body, visit);
      return;
    case 'do':
      one(node.body, visit);
      one(node.condition, visit);
      return;
    case 'for':
      one(node.declaration, visit);
      all(node.initializers, visit);
      one(node.condition, visit);
      all(node.increments, visit);
      one(node.body, visit);
      return;
    case 'foreach':
      one(node.type, visit);
      one(node.designation, visit);
      one(node.tuple, visit);
      one(node.collection, visit);
      one(node.body, visit);
      return;
    case 'switch':
      one(node.operand, visit);
      all(node.sections, visit);
      return;
    case 'switchSection':
      all(node.labels, visit);
      all(node.statements, visit);
      return;
    case 'switchLabel':
      one(node.pattern, visit);
      one(node.guard, visit);
      return;
    case 'goto':
      one(node.label, visit);
      one(node.value, visit);
      return;
    case 'labeled':
      one(node.label, visit);
      one(node.statement, visit);
      return;
    case 'try':
      one(node.block, visit);
      all(node.catches, visit);
      one(node.finally, visit);
      return;
    case 'catch':
      one(node.type, visit);
      one(node.name, visit);
      one(node.filter, visit);
      one(node.block, visit);
      return;
    case 'using':
    case 'lock':
    case 'fixed':
      one(node.declaration, visit);
      one(node.expression, visit);
      one(node.body, visit);
      return;
    case 'attribute':
      one(node.name, visit);
      all(node.args, visit);
      return;
    case 'usingDirective':
      one(node.alias, visit);
      one(node.target, visit);
      return;
    case 'namespace':
      one(node.name, visit);
      all(node.usings, visit);
      all(node.members, visit);
      return;
    case 'constraint':
      one(node.name, visit);
      all(node.types, visit);
      return;
    case 'parameter':
      all(node.attributes, visit);
      one(node.type, visit);
      one(node.name, visit);
      one(node.defaultValue, visit);
      return;
    case 'field':
      all(node.attributes, visit);
      one(node.type, visit);
      all(node.variables, visit);
      return;
    case 'fieldVariable':
      one(node.name, visit);
      one(node.bufferLength, visit);
      if (node.initializer) onDeferred(node.initializer, visit);
      return;
    case 'property':
      all(node.attributes, visit);
      one(node.type, visit);
      one(node.explicitInterface, visit);
      one(node.name, visit);
      all(node.parameters, visit);
      all(node.accessors, visit);
      if (node.initializer) onDeferred(node.initializer, visit);
      return;
    case 'accessor':
      all(node.attributes, visit);
      one(node.name, visit);
      if (node.body) onDeferred(node.body, visit);
      return;
    case 'topLevel':
      onDeferred(node.body, visit);
      return;
    case 'cast':
      // `__refvalue(x, T)` has its type last.
      return all(node.type.start < node.operand.start ? [node.type, node.operand] : [node.operand, node.type], visit);
    case 'tupleType':
      return all(
        node.elements.flatMap(({ type, name }) => (name ? [type, name] : [type])),
        visit,
      );
    case 'functionPointerType':
      return all(
        node.parameters.map(({ type }) => type),
        visit,
      );
    case 'compilationUnit': {
      const { externAliases, usings, attributes, topLevel, members } = node;
      const children = [...externAliases, ...usings, ...attributes, ...(topLevel ? [topLevel] : []), ...members];
      return all(
        children.sort((a, b) => a.start - b.start),
        visit,
      );
    }
    case 'type':
      return visitType(node, visit);
    case 'method':
      return visitMethod(node, visit, onDeferred);
    default:
      return node satisfies never;
  }
}

function visitType(node: TypeDeclaration, visit: Visit): void {
  all(node.attributes, visit);
  one(node.returnType, visit);
  visit(node.name);
  all(node.typeParameters, visit);
  all(node.parameters, visit);
  node.baseTypes.forEach((type, index) => {
    visit(type);
    if (index === 0) all(node.baseArguments, visit);
  });
  all(node.constraints, visit);
  all(node.members, visit);
}

function visitMethod(node: MethodDeclaration, visit: Visit, onDeferred: VisitDeferred): void {
  const isConversion = node.form === 'conversion';
  all(node.attributes, visit);
  one(isConversion ? node.name : node.returnType, visit);
  one(node.explicitInterface, visit);
  one(isConversion ? node.returnType : node.name, visit);
  all(node.typeParameters, visit);
  all(node.parameters, visit);
  all(node.constraints, visit);
  one(node.initializer, visit);
  if (node.body) onDeferred(node.body, visit);
}
