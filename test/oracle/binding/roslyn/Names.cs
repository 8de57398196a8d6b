using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

/// <summary>Spells types and members exactly as <c>names.ts</c> spells ours.</summary>
static class Names
{
    public const string Element = "element";

    public static string Of(ITypeSymbol type) => type switch
    {
        IErrorTypeSymbol => "?",
        { IsAnonymousType: true } => "anonymous",
        IArrayTypeSymbol array => $"{Of(array.ElementType)}[{new string(',', array.Rank - 1)}]",
        IPointerTypeSymbol pointer => Of(pointer.PointedAtType) + "*",
        IFunctionPointerTypeSymbol => "delegate*",
        IDynamicTypeSymbol => "System.Object",
        INamedTypeSymbol named => FullName(named) + List(AllArguments(named)),
        _ => type.Name,
    };

    public static string Of(ISymbol member)
    {
        if (member is IFieldSymbol { CorrespondingTupleField: { } element }) return $"tuple.{element.Name}";
        if (member is IMethodSymbol { ReducedFrom: not null } reduced) member = reduced.GetConstructedReducedFrom()!;
        var container = member.ContainingType;
        IEnumerable<ITypeSymbol> typeArguments = (member as IMethodSymbol)?.TypeArguments ?? [];
        IEnumerable<IParameterSymbol> parameters = member.OriginalDefinition switch
        {
            IMethodSymbol method => method.Parameters,
            IPropertySymbol property => property.Parameters,
            _ => [],
        };
        if (container.IsExtension)
        {
            if (!member.IsStatic) parameters = parameters.Prepend(container.OriginalDefinition.ExtensionParameter!);
            if (member is IMethodSymbol) typeArguments = container.TypeArguments.Concat(typeArguments);
            container = container.ContainingType;
        }
        var owner = member is IMethodSymbol { MethodKind: MethodKind.LocalFunction } ? "local" : Of(container);
        var name = $"{owner}.{(member is IPropertySymbol { IsIndexer: true } ? "this[]" : member.Name)}";
        if (member is not IMethodSymbol && !parameters.Any()) return name;
        return $"{name}{List(typeArguments)}({string.Join(", ", parameters.Select(OfParameter))})";
    }

    static string OfParameter(IParameterSymbol parameter) => parameter.RefKind switch
    {
        RefKind.None => "",
        RefKind.Ref => "ref ",
        RefKind.Out => "out ",
        RefKind.In => "in ",
        _ => "refReadonly ",
    } + Of(parameter.Type);

    static string FullName(INamedTypeSymbol type) =>
        type.ContainingType is { } outer ? $"{FullName(outer)}.{type.Name}"
        : type.ContainingNamespace is { IsGlobalNamespace: false } space ? $"{space.ToDisplayString()}.{type.Name}"
        : type.Name;

    static IEnumerable<ITypeSymbol> AllArguments(INamedTypeSymbol? type) =>
        type == null ? [] : AllArguments(type.ContainingType).Concat(type.TypeArguments);

    static string List(IEnumerable<ITypeSymbol> types) => types.Any() ? $"<{string.Join(", ", types.Select(Of))}>" : "";
}
