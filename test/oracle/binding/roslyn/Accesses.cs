using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

record Access(string Form, int Start, int End, string Category, string Receiver, bool IsStruct, string[] Members);

record FileAccesses(string Path, List<Access> Accesses, int Unbound);

/// <summary>Finds the member accesses, element accesses and calls that are written in a file.</summary>
static class Accesses
{
    public static FileAccesses In(SemanticModel model)
    {
        var accesses = new List<Access>();
        var unbound = 0;
        var pending = new Stack<IOperation>(Bodies(model));
        while (pending.TryPop(out var operation))
        {
            // A constant names no storage, and our binder folds it.
            if (operation.ConstantValue.HasValue || operation is IAttributeOperation) continue;
            foreach (var child in operation.ChildOperations) pending.Push(child);
            if (operation.IsImplicit || FormOf(operation.Syntax) is not { } form) continue;
            if (IsVariableOrDeclaration(operation)) continue;
            if (operation is IInvalidOperation) unbound++;
            else if (Describe(operation, form) is { } access) accesses.Add(access);
        }
        return new FileAccesses(model.SyntaxTree.FilePath, [.. accesses.OrderBy(access => access.End)], unbound);
    }

    static IEnumerable<IOperation> Bodies(SemanticModel model) =>
        model.SyntaxTree.GetRoot()
            .DescendantNodesAndSelf(node => node is not (StatementSyntax or ExpressionSyntax or AttributeListSyntax))
            .Where(node => node is CompilationUnitSyntax or TypeDeclarationSyntax or BaseMethodDeclarationSyntax
                or AccessorDeclarationSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax)
            .Select(node => model.GetOperation(node))
            .OfType<IOperation>()
            .Where(operation => operation.Parent == null);

    /// <summary>Roslyn shows a query's range variable, and the <c>A</c> of <c>new { A = 1 }</c>, as properties.</summary>
    static bool IsVariableOrDeclaration(IOperation operation) =>
        operation is IPropertyReferenceOperation { Property.ContainingType.IsAnonymousType: true, Syntax: SimpleNameSyntax };

    static string? FormOf(SyntaxNode syntax) => syntax switch
    {
        SimpleNameSyntax or MemberAccessExpressionSyntax or MemberBindingExpressionSyntax => "name",
        ElementAccessExpressionSyntax or ElementBindingExpressionSyntax or ImplicitElementAccessSyntax => "element",
        InvocationExpressionSyntax => "call",
        _ => null,
    };

    static Access? Describe(IOperation operation, string form)
    {
        Access Of(string category, ITypeSymbol? receiver, params string[] members) => new(
            form,
            operation.Syntax.SpanStart,
            operation.Syntax.Span.End,
            category,
            receiver == null ? "" : Names.Of(receiver),
            receiver is { IsValueType: true, TypeKind: not TypeKind.Enum },
            members);
        Access OfMember(ISymbol member, IOperation? receiver) =>
            Of(CategoryOf(member), TypeAsWritten(receiver), [.. Equivalents(member).Select(Names.Of)]);

        return operation switch
        {
            IInvocationOperation call => OfMember(call.TargetMethod, call.Instance ?? ExtensionReceiver(call)),
            IMethodReferenceOperation { Method.MethodKind: MethodKind.LocalFunction } local => OfMember(local.Method, null),
            IMemberReferenceOperation reference => OfMember(reference.Member, reference.Instance),
            IImplicitIndexerReferenceOperation indexer => OfMember(indexer.IndexerSymbol, indexer.Instance),
            IArrayElementReferenceOperation element => Of("array element", element.ArrayReference.Type, Names.Element),
            IInlineArrayAccessOperation element => Of("inline array element", element.Instance.Type, Names.Element),
            { Kind: OperationKind.None } when form == "element"
                && operation.ChildOperations.FirstOrDefault()?.Type is IPointerTypeSymbol pointer =>
                Of("pointer element", pointer, Names.Element),
            _ => null,
        };
    }

    static IOperation? ExtensionReceiver(IInvocationOperation call) =>
        call.TargetMethod.IsExtensionMethod && call.Arguments is [{ IsImplicit: true, Parameter.Ordinal: 0 } first, ..]
            && first.Syntax.SpanStart < ((InvocationExpressionSyntax)call.Syntax).ArgumentList.SpanStart
            ? first.Value
            : null;

    static ITypeSymbol? TypeAsWritten(IOperation? receiver) =>
        receiver is IConversionOperation { IsImplicit: true } conversion ? TypeAsWritten(conversion.Operand) : receiver?.Type;

    /// <summary>In a class, an override and what it overrides are one virtual call. In a struct they differ.</summary>
    static IEnumerable<ISymbol> Equivalents(ISymbol member)
    {
        for (var current = member; current != null; current = Overridden(current))
        {
            yield return current;
            if (current.ContainingType.IsValueType) break;
        }
    }

    static ISymbol? Overridden(ISymbol member) => member switch
    {
        IMethodSymbol { ConstructedFrom.OverriddenMethod: { } method, TypeArguments: var arguments } =>
            arguments.IsEmpty ? method : method.ConstructedFrom.Construct([.. arguments]),
        IPropertySymbol property => property.OverriddenProperty,
        IEventSymbol @event => @event.OverriddenEvent,
        _ => null,
    };

    static string CategoryOf(ISymbol member) => member switch
    {
        { ContainingType.IsAnonymousType: true } => "member of an anonymous type",
        { ContainingType.IsExtension: true } => "member of an extension block",
        IMethodSymbol { MethodKind: MethodKind.LocalFunction } => "local function",
        IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } => "delegate call",
        IMethodSymbol method =>
            (method.IsGenericMethod ? "generic " : "") + (method.IsExtensionMethod ? "extension method" : "method"),
        IPropertySymbol { IsIndexer: true } => "indexer",
        _ => member.Kind.ToString().ToLowerInvariant(),
    };
}
