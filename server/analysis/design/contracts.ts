import {
  allInterfaces,
  type Attribute,
  type BoundBody,
  type BoundNode,
  type MethodSymbol,
  someType,
  type Type,
  type TypeDefinition,
  walkBound,
} from '../../semantics';
import { Modifier } from '../../syntax/ast';
import type { Analysis } from '../analysis';
import { instanceFields } from '../layout';
import { FileMemo } from '../uses/file-memo';
import { inactiveCodeMentions } from '../uses/inactive-code';
import { methodsMentioning } from '../uses/mentions';
import { Search } from '../uses/objections';
import { filesSeeing } from '../uses/reach';
import { carriersIn, carriersSeenFrom, involves, methodsHandling } from './handling';

/** Signs that code which we cannot see relies on a struct's fields as they are: native code, a GPU, a serializer. */

/** Attributes that make nothing read or write the fields. */
const HARMLESS_ATTRIBUTES = new Set([
  ...['DebuggerDisplay', 'DebuggerBrowsable', 'DebuggerTypeProxy', 'DebuggerStepThrough', 'DebuggerNonUserCode'],
  ...['Obsolete', 'Experimental', 'EditorBrowsable', 'CLSCompliant', 'SuppressMessage', 'ExcludeFromCodeCoverage'],
  ...['SkipLocalsInit', 'NonCopyable', 'AllowNull', 'MaybeNull', 'NotNull', 'CanBeNull', 'PublicAPI'],
]);

/** The runtime and its serializers read these, but no generator does. */
const RUNTIME_ATTRIBUTES = new Set(['StructLayout', 'Serializable', 'DataContract', 'TypeConverter']);

export function isTelling({ name }: Attribute): boolean {
  return !HARMLESS_ATTRIBUTES.has(name);
}

/** Whether the type or one of its fields has an attribute that some tool may act on. */
export function hasTellingAttribute(type: TypeDefinition): boolean {
  const fields = instanceFields(type);
  const properties = fields.flatMap(({ backs }) => (backs?.kind === 'property' ? [backs] : []));
  const isAutomatic = (name: string): boolean => name === 'StructLayout' && type.layout.kind === 'auto';
  return [type, ...fields, ...properties].some(({ attributes }) =>
    attributes.some((attribute) => isTelling(attribute) && !isAutomatic(attribute.name)),
  );
}

/**
 * Whether a source generator is likely to add to it: it is `partial`, and has an attribute or an interface by which one
 * would find it, as `partial struct Spawner : ISystem` has.
 */
export function mayBeCompleted(type: TypeDefinition): boolean {
  if (!type.parts.some(({ syntax }) => syntax.modifiers & Modifier.Partial)) return false;
  const isForeign = (each: Type): boolean =>
    each.kind !== 'named' || (!each.definition.location && !/^System(\.|$)/.test(each.definition.namespace));
  const isMarker = (attribute: Attribute): boolean => isTelling(attribute) && !RUNTIME_ATTRIBUTES.has(attribute.name);
  return allInterfaces(type.type).some(isForeign) || type.attributes.some(isMarker);
}

/** Types and methods that take the bytes or the fields of what they are given. */
const RAW_ACCESS = /Unsafe|Marshal|GCHandle|Serializ|Json|Xml|Yaml|Binary|Native|Buffer|Accessor|SetData|GetData|Blit/;
const RAW_TEXT = /Unsafe\.|Marshal\.|GCHandle|Serialize|[GS]etData|\bfixed\s*\(/;
const INTEROP_ATTRIBUTES = new Set(['DllImport', 'LibraryImport', 'UnmanagedCallersOnly', 'MonoPInvokeCallback']);
const INTEROP_TYPE_ATTRIBUTES = new Set(['UnmanagedFunctionPointer', 'ComImport', 'GeneratedComInterface']);
/** More structs around one than this are not followed, and count as a contract. */
const MOST_HOLDERS = 12;

/** Whether its source text suggests that it handles raw memory. */
function looksRaw(symbol: MethodSymbol | TypeDefinition): boolean {
  const parts = symbol.kind === 'type' ? symbol.parts : [{ file: symbol.location?.file, syntax: symbol.syntax }];
  return parts.some(
    ({ file, syntax }) => file && syntax && RAW_TEXT.test(file.tree.text.slice(syntax.start, syntax.end)),
  );
}

/** Whether a generic type or method that gets the struct as a type argument may take its bytes. */
function takesAsRaw(generic: MethodSymbol | TypeDefinition, args: readonly Type[], struct: TypeDefinition): boolean {
  if (!args.some((arg) => involves(arg, struct))) return false;
  const parameters = generic.kind === 'type' ? generic.allTypeParameters : generic.typeParameters;
  if (args.some((arg, i) => involves(arg, struct) && parameters[i]?.constraint === 'unmanaged')) return true;
  return (
    RAW_ACCESS.test(`${generic.containingType?.name}.${generic.name}`) || (generic !== struct && looksRaw(generic))
  );
}

/** `S*`, `NativeArray<S>`, or `S` for a parameter that must be `unmanaged`. */
function isRawType(type: Type, struct: TypeDefinition): boolean {
  return someType(type, (part) =>
    part.kind === 'named'
      ? takesAsRaw(part.definition, part.args, struct)
      : part.kind === 'pointer' && involves(part, struct),
  );
}

function isInterop({ syntax, attributes, containingType }: MethodSymbol): boolean {
  return (
    ((syntax?.modifiers ?? 0) & Modifier.Extern) !== 0 ||
    attributes.some(({ name }) => INTEROP_ATTRIBUTES.has(name)) ||
    containingType.attributes.some(({ name }) => INTEROP_TYPE_ATTRIBUTES.has(name))
  );
}

function declaresRawUse(type: TypeDefinition, struct: TypeDefinition): boolean {
  const isRaw = (used: Type): boolean => isRawType(used, struct);
  const signatureExposes = (method: MethodSymbol): boolean => {
    const used = [method.returnType, ...method.parameters.map((parameter) => parameter.type)];
    return used.some(isRaw) || (used.some((each) => involves(each, struct)) && isInterop(method));
  };
  return (
    [...type.fields, ...type.properties].some((member) => isRaw(member.type)) || type.methods.some(signatureExposes)
  );
}

function exposes(node: BoundNode, struct: TypeDefinition): boolean {
  if (!('type' in node)) return false;
  if (isRawType(node.type, struct)) return true;
  const { syntax } = node;
  if (syntax.kind === 'sizeof' || syntax.kind === 'typeof') {
    const name = syntax.type?.kind === 'qualifiedName' ? syntax.type.name : syntax.type;
    return name?.kind === 'name' && name.text === struct.name;
  }
  switch (node.kind) {
    case 'addressOf':
      return node.operand.kind === 'field' && node.operand.field.containingType === struct;
    case 'unknown':
      return node.operands.some((operand) => involves(operand.type, struct));
    case 'call': {
      const { method, typeArguments, args } = node;
      const name = `${method.containingType.name}.${method.name}`;
      if (takesAsRaw(method, typeArguments, struct)) return true;
      const given = args.map(({ value }) => (value.kind === 'conversion' ? value.operand : value));
      const isOwn = (value: (typeof given)[number], i: number): boolean =>
        involves(value.type, struct) ||
        (args[i].refKind !== 'none' && value.kind === 'field' && value.field.containingType === struct);
      return method.location === undefined && RAW_ACCESS.test(name) && given.some(isOwn);
    }
    default:
      return false;
  }
}

function bodyExposes(struct: TypeDefinition, body: BoundBody): boolean {
  let found = false;
  walkBound(body.block, (node) => !(found ||= exposes(node, struct)));
  return found;
}

const rawUses = new Search<TypeDefinition>((struct, file) => {
  if (inactiveCodeMentions(file.tree, [struct.name])) return 'found';
  // `MemoryMarshal.AsBytes(mesh.Vertices)` takes the bytes of a struct without naming it.
  const unnamed = methodsMentioning(file, carriersSeenFrom(struct, file.compilation)).filter(looksRaw);
  if (!file.tree.mentions(struct.name)) return unnamed;
  if (file.types.some((type) => declaresRawUse(type, struct))) return 'found';
  return [...new Set([...methodsHandling(struct, file, carriersIn(struct, file)), ...unnamed])];
}, bodyExposes);

/** The structs of a file, and its classes with a declared layout, that have this one as a field. */
const holdersIn = new FileMemo<TypeDefinition, readonly TypeDefinition[]>((struct, file) => {
  if (!file.tree.mentions(struct.name)) return [];
  const holds = (type: TypeDefinition): boolean =>
    instanceFields(type).some((field) => field.type.kind === 'named' && field.type.definition === struct);
  return file.types.filter((type) => type.layout.kind !== 'auto' && holds(type));
});

/** Whether the struct, or one that contains it, is used through pointers, reinterpreted, marshalled or serialized. */
export function isExposedAsMemory(struct: TypeDefinition, analysis: Analysis): boolean {
  const family = new Set([struct]);
  for (const type of family) {
    const files = filesSeeing(type, analysis);
    if (family.size > MOST_HOLDERS || hasTellingAttribute(type) || rawUses.mayFind(type, files)) return true;
    for (const file of files) for (const holder of holdersIn.get(type, file)) family.add(holder);
  }
  return false;
}
