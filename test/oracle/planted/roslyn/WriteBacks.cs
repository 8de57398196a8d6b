/// <summary>The last step deleted from: take a copy, change it, store it where it came from.</summary>
class WriteBacks(Code code, Writes writes)
{
    public IEnumerable<Candidate> Candidates() =>
        from use in code.Operations.OfType<ILocalReferenceOperation>()
        where use.Local.RefKind == RefKind.None && use.Type.IsStruct()
        let lost = SavedBy(use)
        where lost.Count > 0
        let statement = use.Syntax.FirstAncestorOrSelf<StatementSyntax>()!
        select new Candidate("write-back", statement, $"`{statement}` deleted", use.Type!, [Edit.Remove(statement)], lost);

    /// <summary>The writes to a local that only this use of it stores back.</summary>
    public List<Write> SavedBy(ILocalReferenceOperation use)
    {
        if (StoreOf(use) is not { Parent: IExpressionStatementOperation { Syntax: ExpressionStatementSyntax } } store)
            return [];
        var uses = code.UsesOf(use.Local, use).ToList();
        if (uses.Any(other => other.IsUnbound() || other.Consumer() is IReturnOperation))
            return [];
        var source = SourcesOf(use, uses)
            .LastOrDefault(source => source.Syntax.SpanStart < store.Syntax.SpanStart && Undoes(store, source));
        if (source == null)
            return [];
        var stores = uses.Where(other => other != use)
            .Select(StoreOf)
            .OfType<IOperation>()
            .Where(other => Undoes(other, source))
            .ToList();
        var repeats = use.AncestorsAndSelf().Any(at => at is ILoopOperation && !at.Syntax.Contains(source.Syntax));
        if (stores.Any(other => repeats || other.Syntax.SpanStart > store.Syntax.SpanStart && !IsTakenAgain(other)))
            return [];
        var from = stores
            .Select(other => other.Syntax.SpanStart)
            .Where(start => start < store.Syntax.SpanStart)
            .Append(source.Syntax.SpanStart)
            .Max();
        return
        [
            .. writes.To(uses).Where(write => write.Member != null && write.Start > from && write.Start < store.Syntax.SpanStart),
        ];

        bool IsTakenAgain(IOperation later) =>
            SourcesOf(use, uses)
                .Any(other => other.Syntax.SpanStart > store.Syntax.SpanStart && other.Syntax.SpanStart < later.Syntax.SpanStart);
    }

    /// <summary>The assignment or call that takes a local's whole value.</summary>
    static IOperation? StoreOf(IOperation use) =>
        use.Consumer() switch
        {
            ISimpleAssignmentOperation assignment when !use.IsAssigned() => assignment,
            IArgumentOperation { Parameter.RefKind: RefKind.None or RefKind.In, Parent: IInvocationOperation call } => call,
            _ => null,
        };

    /// <summary>The expressions that give the local a value, and the calls that fill it as an <c>out</c> argument.</summary>
    static IEnumerable<IOperation> SourcesOf(ILocalReferenceOperation local, List<IOperation> uses) =>
        uses.Select(SourceAt).Prepend(local.FirstValue()).OfType<IOperation>().Select(Shapes.Unconverted);

    /// <summary>Where a variable's value comes from, if this use gives it one.</summary>
    public static IOperation? SourceAt(IOperation use) =>
        use.IsAssigned() ? ((IAssignmentOperation)use.Parent!).Value
        : (use.Parent is IDeclarationExpressionOperation ? use.Parent : use).Parent
            is IArgumentOperation { Parameter.RefKind: RefKind.Out } argument
            ? argument.Parent
        : null;

    bool Undoes(IOperation store, IOperation source) =>
        (store, source) switch
        {
            // map.TryGetValue(key, out var item); … map[key] = item;
            (
                IAssignmentOperation { Target: IPropertyReferenceOperation { Instance: { } map, Arguments: [var key] } },
                IInvocationOperation { TargetMethod.Name: "TryGetValue", Instance: { } asked, Arguments: [var sought, _] }
            ) => map.Syntax.IsSameText(asked.Syntax) && key.Value.Syntax.IsSameText(sought.Value.Syntax),
            // var item = items[i]; … items[i] = item;
            (IAssignmentOperation { Target: var target }, _) => target.Syntax.IsSameText(source.Syntax) && code.Lasts(target),
            // var item = world.GetItem(id); … world.SetItem(id, item);
            (IInvocationOperation set, IInvocationOperation get) => get.TargetMethod.Name.StartsWith("Get")
                && set.TargetMethod.Name == $"Set{get.TargetMethod.Name[3..]}"
                && OwnerOf(set) == OwnerOf(get)
                && get.Arguments.Zip(set.Arguments).All(pair => pair.First.Value.Syntax.IsSameText(pair.Second.Value.Syntax)),
            _ => false,
        };

    static string? OwnerOf(IInvocationOperation call) =>
        call.Instance is IInstanceReferenceOperation ? "this" : call.Instance?.Syntax.ToString();
}
