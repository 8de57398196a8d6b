/// <summary>The bound bodies of the folder's files, and who uses what in them.</summary>
class Code
{
    readonly Dictionary<SyntaxTree, CSharpCompilation> compilations = [];
    readonly Dictionary<string, SyntaxTree> targets = [];
    readonly Dictionary<IOperation, ILookup<ISymbol?, IOperation>> variables = [];
    readonly ILookup<Key?, IOperation> members,
        instances;
    readonly HashSet<string> unboundNames;

    /// <summary>Every operation of the files that may be planted in.</summary>
    public IOperation[] Operations { get; }

    public IEnumerable<SyntaxTree> Trees => targets.Values;

    public Code(Project[] all, Projects projects)
    {
        foreach (var project in all)
        {
            var compilation = projects.CompilationOf(project)!;
            var own = project.Targets.ToHashSet();
            foreach (var tree in compilation.SyntaxTrees)
            {
                compilations[tree] = compilation;
                if (own.Contains(tree.FilePath))
                    targets[tree.FilePath] = tree;
            }
        }
        Operations = [.. Trees.AsParallel().AsOrdered().Select(OperationsIn).AsEnumerable().SelectMany(found => found)];
        members = Operations.Where(operation => MemberOf(operation) != null).ToLookup(use => KeyOf(MemberOf(use)));
        instances = Operations.Where(operation => operation.Type?.TypeKind == TypeKind.Class).ToLookup(use => KeyOf(use.Type));
        unboundNames =
        [
            .. Operations
                .OfType<IInvalidOperation>()
                .Select(invalid =>
                    invalid.Syntax switch
                    {
                        InvocationExpressionSyntax call => NameIn(call.Expression),
                        BaseObjectCreationExpressionSyntax => invalid.Type?.Name,
                        _ => null,
                    }
                )
                .OfType<string>(),
        ];
    }

    IOperation[] OperationsIn(SyntaxTree tree)
    {
        var model = ModelOf(tree);
        return
        [
            .. tree.GetRoot()
                .DescendantNodesAndSelf(node => node is CompilationUnitSyntax || !(IsBody(node) || node is GlobalStatementSyntax))
                .Where(IsBody)
                .SelectMany(body => model.GetOperation(body).DescendantsAndSelf()),
        ];
    }

    static bool IsBody(SyntaxNode node) =>
        node
            is BaseMethodDeclarationSyntax
                or AccessorDeclarationSyntax
                or ArrowExpressionClauseSyntax
                or EqualsValueClauseSyntax
                or CompilationUnitSyntax;

    static string? NameIn(ExpressionSyntax callee) =>
        callee switch
        {
            MemberAccessExpressionSyntax access => access.Name.Identifier.Text,
            MemberBindingExpressionSyntax binding => binding.Name.Identifier.Text,
            SimpleNameSyntax name => name.Identifier.Text,
            _ => null,
        };

    public CSharpCompilation CompilationOf(SyntaxTree tree) => compilations[tree];

    public SemanticModel ModelOf(SyntaxTree tree) => compilations[tree].GetSemanticModel(tree);

    public SyntaxTree TreeAt(string path) => targets[path];

    public bool IsTarget(string path) => targets.ContainsKey(path);

    /// <summary>The declarations of one sort in the folder, with their symbols.</summary>
    public IEnumerable<(T Node, ISymbol Symbol)> Declared<T>()
        where T : SyntaxNode =>
        from tree in Trees
        let model = ModelOf(tree)
        from node in tree.GetRoot()
            .DescendantNodes(node => node is not (BlockSyntax or ExpressionSyntax or GlobalStatementSyntax))
            .OfType<T>()
        let symbol = model.GetDeclaredSymbol(node)
        where symbol != null
        select (node, symbol);

    /// <summary>The uses of a field or method anywhere in the folder.</summary>
    public IEnumerable<IOperation> UsesOf(ISymbol member) => KeyOf(member) is { } key ? members[key] : [];

    /// <summary>What the folder's calls pass for a parameter.</summary>
    public IEnumerable<IArgumentOperation> ArgumentsFor(IParameterSymbol parameter) =>
        UsesOf(parameter.ContainingSymbol)
            .SelectMany(call => call.ChildOperations)
            .OfType<IArgumentOperation>()
            .Where(argument => argument.Parameter?.Ordinal == parameter.Ordinal);

    /// <summary>The expressions whose type is this class.</summary>
    public IEnumerable<IOperation> InstancesOf(ITypeSymbol type) => KeyOf(type) is { } key ? instances[key] : [];

    /// <summary>Whether a call that Roslyn could not bind may be to this method.</summary>
    public bool MayHaveUnboundCalls(IMethodSymbol method) =>
        unboundNames.Contains(method.MethodKind == MethodKind.Constructor ? method.ContainingType.Name : method.Name);

    /// <summary>The uses of a local or parameter in the body that holds <paramref name="near"/>, in the text's order.</summary>
    public IEnumerable<IOperation> UsesOf(ISymbol variable, IOperation near)
    {
        var body = near.AncestorsAndSelf().Last();
        if (!variables.TryGetValue(body, out var uses))
        {
            variables[body] = uses = body.Descendants()
                .Where(use => VariableOf(use) != null)
                .OrderBy(use => use.Syntax.SpanStart)
                .ToLookup(VariableOf, SymbolEqualityComparer.Default);
        }
        return uses[variable];
    }

    /// <summary>The body of a method, and the method as that body's compilation knows it.</summary>
    public (IOperation Body, IMethodSymbol Method)? BodyOf(IMethodSymbol method)
    {
        method = (method.PartialImplementationPart ?? method).OriginalDefinition;
        if (method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is not { } node)
            return null;
        var model = ModelOf(node.SyntaxTree);
        if (node is TypeDeclarationSyntax || model.GetOperation(node) is not { } body)
            return null;
        return (body, model.GetDeclaredSymbol(node) as IMethodSymbol ?? method);
    }

    public static ISymbol? VariableOf(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            _ => null,
        };

    static ISymbol? MemberOf(IOperation operation) =>
        operation switch
        {
            IFieldReferenceOperation field => field.Field,
            IInvocationOperation call => call.TargetMethod,
            IObjectCreationOperation creation => creation.Constructor,
            IMethodReferenceOperation group => group.Method,
            _ => null,
        };

    // A declaration's place, which is the same in every compilation that sees it.
    record Key(string Path, int Start);

    static Key? KeyOf(ISymbol? symbol) =>
        symbol?.OriginalDefinition.Locations.FirstOrDefault() is { SourceTree: { } tree } at
            ? new(tree.FilePath, at.SourceSpan.Start)
            : null;
}
