/// <summary><c>ref</c> dropped from a local, or from a parameter and its callers.</summary>
class DroppedRefs(Code code, Writes writes)
{
    public IEnumerable<Candidate> Candidates() =>
        code
            .Operations.OfType<IVariableDeclaratorOperation>()
            .Select(FromLocal)
            .Concat(code.Declared<ParameterSyntax>().Select(found => FromParameter(found.Node, (IParameterSymbol)found.Symbol)))
            .OfType<Candidate>();

    // ref var body = ref bodies[i];
    Candidate? FromLocal(IVariableDeclaratorOperation declarator)
    {
        if (declarator is not { Symbol: { RefKind: RefKind.Ref } local, Initializer.Value: var source })
            return null;
        if (
            declarator.Syntax
            is not VariableDeclaratorSyntax
            {
                Initializer.Value: RefExpressionSyntax value,
                Parent: VariableDeclarationSyntax { Type: RefTypeSyntax type, Variables.Count: 1 },
            }
        )
            return null;
        if (!local.Type.IsStruct() || !code.Lasts(source))
            return null;
        var uses = code.UsesOf(local, declarator).ToList();
        if (uses.Any(use => use.Parent is ISimpleAssignmentOperation store && store.Target.Syntax.IsSameText(source.Syntax)))
            return null;
        return new(
            "ref-local",
            declarator.Syntax,
            $"`ref` dropped from the local `{local.Name}`",
            local.Type,
            [Edit.Remove(type.RefKeyword), Edit.Remove(value.RefKeyword)],
            LostOnCopy(local, declarator)
        );
    }

    // void Step(ref Body body)
    Candidate? FromParameter(ParameterSyntax node, IParameterSymbol parameter)
    {
        if (parameter is not { RefKind: RefKind.Ref, ContainingSymbol: IMethodSymbol method } || !parameter.Type.IsStruct())
            return null;
        if (method is { IsVirtual: true } or { IsOverride: true } || code.MayHaveUnboundCalls(method))
            return null;
        if (code.BodyOf(method) is not var (body, bound))
            return null;
        var lost = LostOnCopy(bound.Parameters[parameter.Ordinal], body);
        if (lost.Count == 0)
            return null;
        var arguments = code.ArgumentsFor(parameter).ToList();
        var kept = arguments.Where(argument => !body.Syntax.Contains(argument.Syntax) && code.Lasts(argument.Value)).ToList();
        if (kept.Count == 0)
            return null;
        var keywords = arguments
            .Select(argument => argument.Value.Syntax.FirstAncestorOrSelf<ArgumentSyntax>())
            .Where((written, i) => written != null && arguments[i].Parent!.Syntax.Contains(written))
            .Select(written => written!.RefKindKeyword)
            .Concat(node.Modifiers)
            .Where(token => token.Kind() is SyntaxKind.RefKeyword or SyntaxKind.ScopedKeyword);
        return new(
            "ref-parameter",
            node,
            $"`ref` dropped from `{parameter.Name}` of `{method.Name}` and from {arguments.Count} calls",
            parameter.Type,
            [.. keywords.Distinct().Select(Edit.Remove)],
            [.. lost, .. kept.Select(argument => new Write(argument.Value, argument.Parent!, null, []))]
        )
        {
            Affected = code.UsesOf(method)
                .Select(call => call.Syntax)
                .Append(node.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.BaseList)
                .OfType<SyntaxNode>(),
        };
    }

    /// <summary>The writes to a variable, unless none is to a field or the changed value may find its way back.</summary>
    List<Write> LostOnCopy(ISymbol variable, IOperation near)
    {
        var uses = code.UsesOf(variable, near).ToList();
        if (writes.IsRebound(variable, near) || uses.Any(use => use.IsUnbound() || use.Consumer() is IReturnOperation))
            return [];
        var found = writes.To(uses);
        return found.Any(write => write.Member != null) ? found : [];
    }
}
