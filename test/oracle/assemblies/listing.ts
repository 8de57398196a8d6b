/** What our reader finds in an assembly, in the words of dump/Dump.cs. */
import { readAssembly } from '../../../server/metadata';
import type * as Model from '../../../server/metadata';
import { hasBody, readBody } from '../../../server/metadata/format/body';
import { openModule } from '../../../server/metadata/format/module';
import { Table } from '../../../server/metadata/format/schema';
import { topLevelTypes } from '../../../server/metadata/lookup';
import { qualify, signatureKey } from '../../../server/metadata/signatures';
import { allMethods } from '../../unit/metadata/sample';

export function listing(bytes: Buffer): string[] {
  const types = topLevelTypes(readAssembly(bytes));
  return [...types.flatMap((type) => typeLines(type, qualify(type.namespace, type.name))), ...bodyLines(bytes)];
}

const marks = (words: Record<string, boolean>) =>
  Object.keys(words)
    .map((word) => (words[word] ? `${word} ` : ''))
    .join('');
const typed = (refKind: Model.MetadataRefKind, type: Model.TypeSignature) =>
  marks({ [refKind]: refKind !== 'none' }) + signatureKey(type);
const generics = (list: readonly Model.MetadataTypeParameter[]) =>
  list.length > 0 ? `<${list.map(({ name }) => name).join()}>` : '';

function typeLines(type: Model.MetadataType, owner: string): string[] {
  const { layout, baseType } = type;
  const head = `${marks({ readonly: type.isReadonly, ref: type.isRefLike })}${type.kind} ${owner}`;
  const bases = `${baseType ? signatureKey(baseType) : ''} ${type.interfaces.map(signatureKey).join(' ')}`;
  return [
    `type ${head}${generics(type.typeParameters)} ${layout.kind} ${layout.pack} ${layout.size} : ${bases}`,
    ...type.fields.map((field) => `field ${owner} ${fieldText(field)}`),
    ...type.properties.map(({ name }) => `property ${owner} ${name}`),
    ...allMethods(type).map((method) => `method ${owner} ${methodText(method)}`),
    ...type.nestedTypes.flatMap((nested) => typeLines(nested, `${owner}+${nested.name}`)),
  ];
}

function fieldText(field: Model.MetadataField): string {
  const type = field.bufferLength === undefined ? typed(field.refKind, field.type) : 'fixed';
  const words = marks({ static: field.isStatic, readonly: field.isReadonly });
  return `${words}${type} ${field.name} at ${field.offset ?? -1} = ${constantText(field.constant)}`;
}

function constantText(value: Model.ConstantValue | undefined): string {
  if (typeof value === 'string') return `text${value.length}`;
  if (typeof value !== 'number' || Number.isNaN(value)) return value === undefined ? '' : String(value);
  const bits = Buffer.alloc(8);
  bits.writeDoubleBE(value);
  return bits.toString('hex');
}

function methodText(method: Model.MetadataMethod): string {
  const parameters = method.parameters.map(
    (each) =>
      `${marks({ params: each.isParams, optional: each.isOptional })}${typed(each.refKind, each.type)} ${each.name}`,
  );
  const words = marks({ static: method.isStatic, abstract: method.isAbstract, readonly: method.isReadonly });
  const name = method.name + generics(method.typeParameters);
  return `${words}${typed(method.refKind, method.returnType)} ${name}(${parameters.join(', ')})`;
}

function bodyLines(bytes: Buffer): string[] {
  const module = openModule(bytes);
  const methods = module.all(Table.MethodDef).filter((method) => hasBody(module, method));
  return methods.map((method) => {
    const { instructions, locals, handlers } = readBody(module, method);
    const targets = instructions.reduce((count, each) => count + each.targets.length, 0);
    const starts = [...handlers.keys()].sort((a, b) => a - b);
    return `body ${method} ${instructions.length} ${targets} ${locals.length} ${starts.join()}`;
  });
}
