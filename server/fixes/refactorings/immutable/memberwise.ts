import type { Analysis } from '../../../analysis';
import { instanceFields } from '../../../analysis/layout';
import { methodsOf } from '../../../analysis/uses/reach';
import type { Accessibility } from '../../../metadata/model';
import { type BoundStatement, type MethodSymbol, sameType, type TypeDefinition } from '../../../semantics';
import { escapeIdentifier } from '../../../syntax';
import { camelCase } from '../../edit/names';
import { isQuiet } from './effects';
import { refuse } from './refusal';
import { type Memberwise, settableOf, writeAccessOf } from './shape';

const WIDEST_LAST: readonly Accessibility[] = ['private', 'internal', 'public'];

/** The constructor that does nothing but store a value in each field: one that is there, or else a new one. */
export function memberwiseOf(type: TypeDefinition, analysis: Analysis): Memberwise {
  for (const { form, isStatic, body, location, name } of methodsOf(type)) {
    if (form !== 'initializer' || isStatic) continue;
    const [only] = body?.block.statements ?? [];
    const value = only?.kind === 'expression' && only.expression.kind === 'assignment' && only.expression.value;
    if (!value || !isQuiet(value, analysis)) {
      refuse(`The initializer of '${name}' would run again for each change`, location?.file, location);
    }
  }
  const constructors = type.methods.filter(({ name }) => name === '.ctor');
  for (const constructor of constructors) {
    const parameters = storedBy(constructor);
    if (parameters) return { isNew: false, parameters, accessibility: constructor.accessibility, padding: 0 };
  }
  return newConstructor(type, constructors);
}

function storedBy({ parameters, body, containingType }: MethodSymbol): Memberwise['parameters'] | undefined {
  const fields = instanceFields(containingType);
  const statements = body?.block.statements ?? [];
  if (parameters.length !== fields.length || statements.length !== fields.length) return undefined;
  const stores = statements.map((statement: BoundStatement) => {
    if (statement.kind !== 'expression' || statement.expression.kind !== 'assignment') return undefined;
    const { target, value } = statement.expression;
    if ((target.kind !== 'field' && target.kind !== 'property') || target.receiver?.kind !== 'this') return undefined;
    const field = target.kind === 'field' ? target.field : target.property.backingField;
    return field && value.kind === 'variable' ? { field, variable: value.variable } : undefined;
  });
  const found = parameters.flatMap((parameter) => {
    const field = stores.find((store) => store?.variable === parameter)?.field;
    const isPlain = field && parameter.refKind === 'none' && sameType(field.type, parameter.type);
    return isPlain ? [{ field, name: escapeIdentifier(parameter.name) }] : [];
  });
  return new Set(found.map(({ field }) => field)).size === fields.length ? found : undefined;
}

function newConstructor(type: TypeDefinition, others: readonly MethodSymbol[]): Memberwise {
  const fields = instanceFields(type);
  const taken = new Set<string>();
  const parameters = fields.map((field) => {
    let name = camelCase(field.name);
    for (let number = 2; taken.has(name); number++) name = camelCase(field.name) + number;
    taken.add(name);
    return { field, name: escapeIdentifier(name) };
  });
  if (others.some(({ parameters }) => parameters.some(({ isParams }) => isParams))) {
    refuse("A new constructor could take over calls of the one with 'params'");
  }
  const takes = (count: number): boolean =>
    others.some(({ parameters }) => count <= parameters.length && parameters.slice(count).every((p) => p.isOptional));
  let padding = 0;
  while (takes(fields.length + padding)) padding++;
  // It must not let anyone make a value that they could not make before.
  const widths = fields.map((field) => (field.isReadonly ? 0 : WIDEST_LAST.indexOf(writeAccessOf(settableOf(field)))));
  const accessibility = WIDEST_LAST[padding > 0 ? 0 : Math.max(0, Math.min(...widths))];
  return { isNew: true, parameters, accessibility, padding };
}
