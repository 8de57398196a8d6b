/// <summary><c>readonly</c> added to a field, a struct's method or a <c>ref</c> local; a field made a property.</summary>
class Modifiers(Code code, Writes writes)
{
    public IEnumerable<Candidate> Candidates() =>
        code.Declared<VariableDeclaratorSyntax>()
            .SelectMany(found => FromField(found.Node, found.Symbol))
            .Concat(code.Declared<MethodDeclarationSyntax>().Select(found => FromMethod(found.Node, (IMethodSymbol)found.Symbol)))
            .Concat(code.Operations.OfType<IVariableDeclaratorOperation>().Select(FromRefLocal))
            .OfType<Candidate>();

    IEnumerable<Candidate?> FromField(VariableDeclaratorSyntax node, ISymbol symbol)
    {
        if (symbol is not IFieldSymbol { IsReadOnly: false, RefKind: RefKind.None } field || !field.Type.IsStruct())
            yield break;
        if (
            node.Parent
            is not VariableDeclarationSyntax { Variables.Count: 1, Parent: FieldDeclarationSyntax declaration } variables
        )
            yield break;
        var uses = code.UsesOf(field).ToList();
        var kept = writes.To(uses).Where(write => write.Member != null && code.Lasts(write.Place)).ToList();
        var affected = uses.Select(use => use.Syntax);

        if (!uses.Any(use => use.IsAssigned() && !IsConstructing(use, field)))
        {
            yield return new(
                "readonly",
                node,
                $"`readonly` added to the field `{field.Name}`",
                field.Type,
                [Edit.Before(variables, "readonly ")],
                [.. kept.Where(write => !IsConstructing(write.Place, field))]
            )
            {
                Affected = affected,
            };
        }
        var accessors =
            node.Initializer == null
                ? Edit.Replace(declaration.SemicolonToken, " { get; set; }")
                : Edit.Replace(node.Identifier, $"{node.Identifier} {{ get; set; }}");
        if (uses.Any(use => use.Parent is IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out }))
            yield break;
        yield return new("property", node, $"the field `{field.Name}` made a property", field.Type, [accessors], kept)
        {
            Affected = affected,
        };
    }

    /// <summary>Whether a use is where a readonly field can still be written.</summary>
    public static bool IsConstructing(IOperation use, IFieldSymbol field) =>
        use.SemanticModel!.GetEnclosingSymbol(use.Syntax.SpanStart) is IMethodSymbol method
        && (method.IsInitOnly || method.MethodKind == (field.IsStatic ? MethodKind.StaticConstructor : MethodKind.Constructor))
        && method.ContainingType.Name == field.ContainingType.Name;

    // readonly void Update() { timer.Tick(); }
    Candidate? FromMethod(MethodDeclarationSyntax node, IMethodSymbol method)
    {
        if (method is not { IsStatic: false, IsReadOnly: false, ContainingType.IsValueType: true })
            return null;
        if (code.BodyOf(method) is not var (body, _))
            return null;
        if (!code.UsesOf(method).Any(use => use is IInvocationOperation { Instance: { } owner } && code.Lasts(owner)))
            return null;
        return ByCallsAlone(
            new(
                "readonly",
                node.ReturnType,
                $"`readonly` added to the method `{method.Name}`",
                method.ContainingType,
                [Edit.Before(node.ReturnType, "readonly ")],
                writes.To(Writes.SelvesIn(body))
            )
        );
    }

    // ref readonly var timer = ref timers[i]; timer.Tick();
    Candidate? FromRefLocal(IVariableDeclaratorOperation declarator)
    {
        if (declarator is not { Symbol: { RefKind: RefKind.Ref } local, Initializer.Value: var source })
            return null;
        if (declarator.Syntax.Parent is not VariableDeclarationSyntax { Type: RefTypeSyntax type })
            return null;
        if (!local.Type.IsStruct() || !code.Lasts(source))
            return null;
        return ByCallsAlone(
            new(
                "readonly",
                declarator.Syntax,
                $"`readonly` added to the ref local `{local.Name}`",
                local.Type,
                [Edit.Before(type.Type, "readonly ")],
                writes.To(code.UsesOf(local, declarator))
            )
        );
    }

    /// <summary>Spares the compiler a try: here it allows no assignment.</summary>
    static Candidate? ByCallsAlone(Candidate candidate) =>
        candidate.Lost.All(write => write.At is IInvocationOperation) ? candidate : null;
}
