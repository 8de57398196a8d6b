/// <summary>An array made a <c>List</c>, and <c>for</c> made <c>foreach</c>.</summary>
class Collections(Code code, Writes writes)
{
    readonly WriteBacks writeBacks = new(code, writes);

    public IEnumerable<Candidate> Candidates() =>
        code.Declared<VariableDeclaratorSyntax>()
            .Select(found => AsList(found.Node, (found.Symbol as IFieldSymbol)?.Type, code.UsesOf(found.Symbol)))
            .Concat(
                code.Operations.OfType<IVariableDeclaratorOperation>()
                    .Where(local => local.Symbol.Type is IArrayTypeSymbol)
                    .Select(local => AsList(local.Syntax, local.Symbol.Type, code.UsesOf(local.Symbol, local)))
            )
            .Concat(code.Operations.OfType<IForLoopOperation>().SelectMany(AsForeach))
            .OfType<Candidate>();

    Candidate? AsList(SyntaxNode declarator, ITypeSymbol? type, IEnumerable<IOperation> uses)
    {
        if (type is not IArrayTypeSymbol { Rank: 1, ElementType: var element } || !element.IsStruct())
            return null;
        if (
            declarator
            is not VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Variables.Count: 1 } declaration } node
        )
            return null;
        var lost = writes
            .To(uses.Select(use => use.Parent).OfType<IArrayElementReferenceOperation>())
            .Where(write => write.Member != null)
            .ToList();
        if (lost.Count == 0 || uses.Any(Shapes.IsUnbound))
            return null;

        var edits = new List<Edit>();
        string ListAt(SyntaxNode at) =>
            $"System.Collections.Generic.List<{element.ToMinimalDisplayString(code.ModelOf(at.SyntaxTree), at.SpanStart)}>";
        void Wrap(SyntaxNode value)
        {
            if (value is LiteralExpressionSyntax or InitializerExpressionSyntax)
                return;
            edits.AddRange(Edit.Before(value, $"new {ListAt(value)}("), Edit.After(value, ")"));
        }
        if (!declaration.Type.IsVar)
            edits.Add(Edit.Replace(declaration.Type, ListAt(declaration)));
        if (node.Initializer?.Value is InitializerExpressionSyntax items)
            edits.Add(Edit.Before(items, $"new {ListAt(items)} "));
        if (node.Initializer != null)
            Wrap(node.Initializer.Value);
        foreach (var use in uses)
        {
            if (use.IsAssigned())
                Wrap(((IAssignmentOperation)use.Parent!).Value.Syntax);
            else if (
                use.Parent is IPropertyReferenceOperation { Property.Name: "Length", Syntax: MemberAccessExpressionSyntax length }
            )
                edits.Add(Edit.Replace(length.Name, "Count"));
            // A list has no `ref var item = ref items[i];`.
            else if (
                use.Parent?.Syntax.Parent is RefExpressionSyntax
                {
                    Parent.Parent.Parent: VariableDeclarationSyntax { Type: RefTypeSyntax alias }
                } value
            )
                edits.AddRange(Edit.Replace(alias, alias.Type.ToString()), Edit.Remove(value.RefKeyword));
            else if (use.Consumer() is IArgumentOperation or IReturnOperation or IAssignmentOperation)
                edits.Add(Edit.After(use.Syntax, ".ToArray()"));
        }
        return new("list", node, $"the array `{node.Identifier}` made a `List`", element, edits, lost)
        {
            Affected = uses.Select(use => use.Syntax),
        };
    }

    // for (int i = 0; i < count; i++) items[i].Tick();
    IEnumerable<Candidate?> AsForeach(IForLoopOperation loop)
    {
        if (
            loop
            is not {
                Locals: [var index],
                Syntax: ForStatementSyntax
                {
                    Declaration.Variables: [{ Initializer.Value: LiteralExpressionSyntax { Token.Value: 0 } }]
                }
            }
        )
            return [];
        if (
            loop.AtLoopBottom
            is not [IExpressionStatementOperation { Operation: IIncrementOrDecrementOperation { Kind: OperationKind.Increment } }]
        )
            return [];
        var indices = code.UsesOf(index, loop).Where(use => loop.Body.Syntax.Contains(use.Syntax)).ToList();
        return indices
            .Select(use => use.Parent is IArgumentOperation ? use.Parent.Parent! : use.Parent!)
            .Where(element =>
                element.Type.IsStruct()
                && element.Syntax
                    is ElementAccessExpressionSyntax { ArgumentList.Arguments: [{ Expression: IdentifierNameSyntax }] }
            )
            .GroupBy(element => ((ElementAccessExpressionSyntax)element.Syntax).Expression.ToString())
            .Select(elements => Over(loop, elements.Key, [.. elements], indices));
    }

    Candidate? Over(IForLoopOperation loop, string collection, List<IOperation> elements, List<IOperation> indices)
    {
        var node = (ForStatementSyntax)loop.Syntax;
        var (name, edits, lost) = ("element", new List<Edit>(), new List<Write>());
        var rest = elements.ToList();
        // A local that holds the element, as in `var item = items[i];`, becomes the loop's variable.
        if (
            elements[0].Parent?.Parent is IVariableDeclaratorOperation
            {
                Symbol: var local,
                Syntax.Parent.Parent: LocalDeclarationStatementSyntax statement
            }
        )
        {
            name = local.Name;
            edits.Add(Edit.Remove(statement));
            rest.RemoveAt(0);
            var uses = code.UsesOf(local, loop).ToList();
            if (local.RefKind == RefKind.Ref)
                lost.AddRange(writes.To(uses));
            foreach (var store in rest.Where(Shapes.IsAssigned).Select(element => (IAssignmentOperation)element.Parent!).ToList())
            {
                if (
                    store.Value is not ILocalReferenceOperation copy
                    || !uses.Contains(copy)
                    || writeBacks.SavedBy(copy) is not [_, ..] saved
                )
                    return null;
                lost.AddRange(saved);
                edits.Add(Edit.Remove((StatementSyntax)store.Parent!.Syntax));
                rest.Remove(store.Target);
            }
        }
        lost.AddRange(
            writes.To(
                rest.Where(element =>
                    element is IArrayElementReferenceOperation or IPropertyReferenceOperation { Property.ReturnsByRef: true }
                )
            )
        );
        if (lost.Any(write => write.Member == null))
            return null;
        edits.AddRange(rest.Select(element => Edit.Replace(element.Syntax, name)));

        var header = $"foreach (var {name} in {collection})";
        if (indices.Count > elements.Count)
        {
            var index = loop.Locals[0];
            header = $"{{ {index.Type} {index.Name} = -1; {header} {{ {index.Name}++;";
            edits.Add(Edit.After(node, " } }"));
        }
        edits.Add(Edit.Replace(node.SyntaxTree, TextSpan.FromBounds(node.SpanStart, node.CloseParenToken.Span.End), header));
        return new("foreach", node, $"`for` made `foreach (var {name} in {collection})`", elements[0].Type!, edits, lost);
    }
}
