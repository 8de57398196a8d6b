/// <summary>Small questions about types, operations and syntax.</summary>
static class Shapes
{
    public static IEnumerable<IOperation> AncestorsAndSelf(this IOperation operation)
    {
        for (var at = operation; at != null; at = at.Parent)
            yield return at;
    }

    /// <summary>A struct with fields of its own: not a number, an enum or a nullable.</summary>
    public static bool IsStruct(this ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Struct, OriginalDefinition.SpecialType: SpecialType.None };

    public static IOperation Unconverted(this IOperation operation) =>
        operation is IConversionOperation conversion ? conversion.Operand.Unconverted() : operation;

    /// <summary>What takes an expression's value, past any conversion.</summary>
    public static IOperation? Consumer(this IOperation operation) =>
        operation.Parent is IConversionOperation conversion ? conversion.Consumer() : operation.Parent;

    /// <summary>Whether the code around a use did not bind, so that nobody knows what it does with it.</summary>
    public static bool IsUnbound(this IOperation use) =>
        use.AncestorsAndSelf().Skip(1).FirstOrDefault(at => at is not (IMemberReferenceOperation or IConversionOperation))
        is IInvalidOperation;

    /// <summary>What a local is declared with.</summary>
    public static IOperation? FirstValue(this ILocalReferenceOperation use) =>
        use.Local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            is VariableDeclaratorSyntax { Initializer.Value: var value }
            ? use.SemanticModel!.GetOperation(value)
            : null;

    public static bool IsAssigned(this IOperation use) =>
        use.Parent is ISimpleAssignmentOperation assignment && assignment.Target == use;

    public static bool IsSameText(this SyntaxNode node, SyntaxNode other) =>
        node.DescendantTokens().Select(token => token.Text).SequenceEqual(other.DescendantTokens().Select(token => token.Text));

    /// <summary>From 1. A type's is that of its name, past any attributes.</summary>
    public static int Line(this SyntaxNode node) =>
        node.SyntaxTree.GetLineSpan(node is TypeDeclarationSyntax type ? type.Identifier.Span : node.Span).StartLinePosition.Line
        + 1;
}
