/// <summary>A class made a struct, with <c>null</c> made <c>default</c> as its author would.</summary>
class Classes(Code code, Writes writes)
{
    public IEnumerable<Candidate> Candidates()
    {
        var classes = code.Declared<ClassDeclarationSyntax>()
            .Select(found => (found.Node, Type: (INamedTypeSymbol)found.Symbol))
            .ToList();
        var bases = classes.Select(found => found.Type.BaseType?.Name).ToHashSet();
        return classes
            .Where(found =>
                found.Type
                    is {
                        IsStatic: false,
                        IsAbstract: false,
                        BaseType.SpecialType: SpecialType.System_Object,
                        Locations.Length: 1
                    }
            )
            .Where(found => !bases.Contains(found.Type.Name) && !found.Type.GetMembers().Any(member => member.IsVirtual))
            .Select(found => AsStruct(found.Node, found.Type))
            .OfType<Candidate>();
    }

    Candidate? AsStruct(ClassDeclarationSyntax node, INamedTypeSymbol type)
    {
        var instances = code.InstancesOf(type).ToList();
        if (instances.Any(use => use.Parent is IConditionalAccessOperation or ICoalesceOperation or ILockOperation))
            return null;
        var lost = writes.To(instances).Where(write => write.Member != null && IsOnCopy(write)).ToList();

        List<Edit> edits =
        [
            Edit.Replace(node.Keyword, "struct"),
            .. node.Modifiers.Where(token => token.IsKind(SyntaxKind.SealedKeyword)).Select(Edit.Remove),
        ];
        var initialises = node.Members.Any(member =>
            !member.Modifiers.Any(SyntaxKind.StaticKeyword)
            && !member.Modifiers.Any(SyntaxKind.ConstKeyword)
            && member switch
            {
                FieldDeclarationSyntax field => field.Declaration.Variables.Any(variable => variable.Initializer != null),
                _ => member is PropertyDeclarationSyntax { Initializer: not null },
            }
        );
        if (initialises && type.InstanceConstructors is [{ IsImplicitlyDeclared: true }])
            edits.Add(Edit.Replace(node.CloseBraceToken, $"public {type.Name}() {{ }} }}"));
        foreach (var use in instances)
        {
            if (
                use.Consumer() is IBinaryOperation { Syntax: BinaryExpressionSyntax test }
                && test.Right.IsKind(SyntaxKind.NullLiteralExpression)
            )
            {
                if (use.Syntax != test.Left)
                    continue;
                var name = use.Type!.ToMinimalDisplayString(use.SemanticModel!, test.SpanStart);
                if (test.IsKind(SyntaxKind.NotEqualsExpression))
                    edits.Add(Edit.Before(test, "!"));
                edits.Add(
                    Edit.Replace(
                        test.SyntaxTree,
                        TextSpan.FromBounds(test.Left.Span.End, test.Span.End),
                        $".Equals(default({name}))"
                    )
                );
            }
            else if (use.Syntax.IsKind(SyntaxKind.NullLiteralExpression))
                edits.Add(Edit.Replace(use.Syntax, "default"));
        }
        return new("class", node, $"the class `{type.Name}` made a struct", type, [.. edits.Distinct()], lost)
        {
            Affected = instances.Select(use => use.Syntax).Concat(MentionsOf(type.Name)),
        };
    }

    IEnumerable<SyntaxNode> MentionsOf(string name) =>
        code
            .Trees.Where(tree => tree.ToString().Contains(name))
            .SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            .Where(mention => mention.Identifier.Text == name);

    /// <summary>Whether a write reached a shared object, and would reach only a copy of a struct.</summary>
    bool IsOnCopy(Write write)
    {
        switch (write.Place)
        {
            case IFieldReferenceOperation { Field: var field }:
                return field.IsReadOnly && !Modifiers.IsConstructing(write.Place, field);
            case IPropertyReferenceOperation { Property.RefKind: RefKind.None }:
                return IsStored(write.Place);
            case ILocalReferenceOperation { Local.RefKind: RefKind.None }
            or IParameterReferenceOperation { Parameter.RefKind: RefKind.None }:
                var variable = Code.VariableOf(write.Place)!;
                var uses = code.UsesOf(variable, write.Place).ToList();
                // What is handed on after the write may take the write with it.
                if (uses.Any(use => use.IsUnbound() || use.Syntax.SpanStart > write.Start && IsHandedOn(use)))
                    return false;
                var sources = uses.Select(WriteBacks.SourceAt).OfType<IOperation>();
                return sources.Any(IsStored)
                    || uses.Any(IsKept)
                    || !sources.Any() && StartsShared(variable, write.Place.SemanticModel!);
            default:
                return false;
        }
    }

    static bool IsHandedOn(IOperation use) =>
        use.Consumer() is not (IMemberReferenceOperation or IInvocationOperation or IBinaryOperation)
        && WriteBacks.SourceAt(use) == null;

    // items.Add(item); item.Count = 1;
    bool IsKept(IOperation use) =>
        use.Consumer() switch
        {
            ISimpleAssignmentOperation { Target: IMemberReferenceOperation or IArrayElementReferenceOperation } =>
                !use.IsAssigned(),
            IArgumentOperation { Parent: IInvocationOperation call } => IsOfCollection(call, "Add", "Enqueue", "Push", "Insert"),
            _ => false,
        };

    bool StartsShared(ISymbol variable, SemanticModel model)
    {
        if (variable is IParameterSymbol parameter)
            return code.ArgumentsFor(parameter).Any(argument => IsShared(argument.Value));
        return variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            VariableDeclaratorSyntax { Initializer.Value: var value } => IsStored(model.GetOperation(value)),
            ForEachStatementSyntax loop => model.GetOperation(loop.Expression) is { } items
                && (IsShared(items) || items is IParameterReferenceOperation),
            _ => false,
        };
    }

    bool IsShared(IOperation source) => IsStored(source) || Code.VariableOf(source) != null && code.Lasts(source);

    /// <summary>Whether an expression gives an object that something else holds, and not a new one.</summary>
    bool IsStored(IOperation? source) =>
        source?.Unconverted() switch
        {
            IFieldReferenceOperation or IArrayElementReferenceOperation => true,
            IPropertyReferenceOperation { Property.GetMethod: { } getter } => code.BodyOf(getter) is not var (body, _)
                || ReturnsStored(body),
            IInvocationOperation call => IsOfCollection(call, "TryGetValue", "Peek", "Find")
                || code.BodyOf(call.TargetMethod) is var (body, _) && !call.TargetMethod.ReturnsVoid && ReturnsStored(body),
            _ => false,
        };

    static bool ReturnsStored(IOperation body) =>
        body.Descendants()
            .OfType<IReturnOperation>()
            .Select(exit => exit.ReturnedValue?.Unconverted())
            .Select(value => value is ILocalReferenceOperation local ? local.FirstValue() : value)
            .All(value => value is IFieldReferenceOperation or IArrayElementReferenceOperation or IPropertyReferenceOperation);

    static bool IsOfCollection(IInvocationOperation call, params string[] names) =>
        names.Contains(call.TargetMethod.Name)
        && call.TargetMethod.ContainingNamespace.ToDisplayString().StartsWith("System.Collections");
}
