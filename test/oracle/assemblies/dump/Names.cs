using System.Collections.Immutable;
using System.Reflection.Metadata;

/// <summary>Writes types as `signatureKey` does, with `&amp;` after a reference.</summary>
sealed class Names : ISignatureTypeProvider<string, object?>
{
    public string GetArrayType(string element, ArrayShape shape) => $"{element}[{shape.Rank}]";
    public string GetSZArrayType(string element) => $"{element}[1]";
    public string GetByReferenceType(string element) => element + "&";
    public string GetPointerType(string element) => element + "*";
    public string GetPinnedType(string element) => element;
    public string GetModifiedType(string modifier, string type, bool isRequired) => type;
    public string GetFunctionPointerType(MethodSignature<string> signature) => "functionPointer";
    public string GetGenericInstantiation(string type, ImmutableArray<string> args) => $"{type}<{string.Join(",", args)}>";
    public string GetGenericMethodParameter(object? context, int index) => $"!!{index}";
    public string GetGenericTypeParameter(object? context, int index) => $"!{index}";
    public string GetPrimitiveType(PrimitiveTypeCode code) => $"System.{code}";

    public string GetTypeFromDefinition(MetadataReader reader, TypeDefinitionHandle handle, byte kind)
    {
        var type = reader.GetTypeDefinition(handle);
        var name = Qualified(reader, type.Namespace, type.Name);
        return type.IsNested ? $"{GetTypeFromDefinition(reader, type.GetDeclaringType(), 0)}+{name}" : name;
    }

    public string GetTypeFromReference(MetadataReader reader, TypeReferenceHandle handle, byte kind)
    {
        var type = reader.GetTypeReference(handle);
        var name = Qualified(reader, type.Namespace, type.Name);
        var isNested = type.ResolutionScope.Kind == HandleKind.TypeReference;
        return isNested ? $"{GetTypeFromReference(reader, (TypeReferenceHandle)type.ResolutionScope, 0)}+{name}" : name;
    }

    public string GetTypeFromSpecification(MetadataReader reader, object? context, TypeSpecificationHandle handle, byte kind) =>
        reader.GetTypeSpecification(handle).DecodeSignature(this, context);

    static string Qualified(MetadataReader reader, StringHandle space, StringHandle name) =>
        reader.GetString(space) is { Length: > 0 } prefix ? $"{prefix}.{reader.GetString(name)}" : reader.GetString(name);
}
