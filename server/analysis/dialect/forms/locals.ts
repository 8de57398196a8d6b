// `let` and `readonly var`, which become `var`.
import { type BoundDeclaration, specialOf, walkBound } from '../../../semantics';
import type { Occurrence } from '../../../semantics/occurrences';
import { walk } from '../../../syntax';
import type { Expression, LocalDeclaration, Node, TypeSyntax } from '../../../syntax/ast';
import type { Survey } from './model';

const isVar = (type: TypeSyntax | undefined): boolean => type?.kind === 'name' && type.text === 'var';

export function isLetAsType({ text, failure }: Occurrence): boolean {
  return text === 'let' && typeof failure === 'object' && failure.wants === 'type' && !failure.container;
}

export function surveyLocals(survey: Survey): void {
  const { file, names, note } = survey;
  for (const name of names.occurrences) if (isLetAsType(name)) note(name, 'letAsType');
  walk(file.tree.root, (node) => writtenType(node, survey));
  for (const { block } of names.trace.bodies) {
    walkBound(block, (node) => {
      if (node.kind === 'declaration') inferredType(node, survey);
    });
  }
}

function writtenType(node: Node, { note }: Survey): void {
  if (!('promise' in node) || node.promise?.isComment !== false || !('type' in node) || !node.type) return;
  const needsType = node.kind === 'parameter' || node.kind === 'catch' || node.kind === 'recursivePattern';
  if (needsType && isVar(node.type)) note(node.type, 'needsWrittenType');
  const isDeconstruction = 'designation' in node && node.designation?.kind === 'tupleDesignation';
  if (isDeconstruction && !isVar(node.type)) note(node.type, 'needsImplicitType');
}

function inferredType({ variable, initializer, syntax }: BoundDeclaration, { note, names, platform }: Survey): void {
  const { promise, type, variables } = variable.syntax as LocalDeclaration;
  if (promise?.isComment !== false || !isVar(type) || syntax.kind !== 'localVariable') return;
  if (syntax !== variables[0]) return note(syntax.name, 'severalVariables');
  const value = syntax.initializer;
  if (!value || !initializer || variable.form === 'const' || variable.form === 'fixed')
    return note(type, 'needsWrittenType');
  const overloads = names.trace.methodsNamedBy(value).filter(({ typeParameters }) => typeParameters.length === 0);
  const isFunction = value.kind === 'lambda' || overloads.length > 0;
  const isUndecided = initializer.kind === 'unknown' && overloads.length > 1;
  if (
    lacksType(value) ||
    specialOf(initializer.type) === 'void' ||
    isUndecided ||
    (isFunction && platform.languageVersion < 10)
  ) {
    note(value, 'valueWithoutType');
  }
}

/** It takes its type from where it is put. */
function lacksType(value: Expression): boolean {
  switch (value.kind) {
    case 'parenthesized':
      return lacksType(value.operand);
    case 'literal':
      return value.literalKind === 'null';
    case 'default':
    case 'objectCreation':
      return value.type === undefined;
    case 'lambda':
      return !value.parameters?.every(({ type }) => type);
    case 'tuple':
      return value.elements.some((element) => lacksType(element.value));
    case 'conditional':
      return lacksType(value.whenTrue) && lacksType(value.whenFalse);
    default:
      return value.kind === 'collection' || value.kind === 'initializer';
  }
}
