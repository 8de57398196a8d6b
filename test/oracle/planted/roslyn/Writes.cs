/// <summary>A write to a struct's own fields.</summary>
/// <param name="Place">The expression that names the struct.</param>
/// <param name="At">The assignment or call.</param>
/// <param name="Member">The field or member that is written or called; null when the struct is replaced whole.</param>
/// <param name="Through">The files of the members that carry the write out.</param>
record Write(IOperation Place, IOperation At, ISymbol? Member, string[] Through)
{
    public int Start => Place.Syntax.SpanStart;
}

/// <summary>Which expressions are written. What it cannot prove is no write.</summary>
class Writes(Code code)
{
    // Reference assemblies have no bodies to read.
    static readonly HashSet<string> LibraryWriters =
    [
        "Enumerator.MoveNext",
        "SpinLock.Enter",
        "SpinLock.TryEnter",
        "SpinLock.Exit",
        "SpinWait.SpinOnce",
        "HashCode.Add",
        "Utf8JsonReader.Read",
        "Interlocked.Increment",
        "Interlocked.Decrement",
        "Interlocked.Add",
        "Interlocked.Exchange",
        "Interlocked.CompareExchange",
        "Volatile.Write",
    ];

    readonly Dictionary<ISymbol, Write?> effects = new(SymbolEqualityComparer.Default);

    public List<Write> To(IEnumerable<IOperation> places) => [.. places.SelectMany(To)];

    /// <summary>The writes that one mention of a struct makes. An object counts as the struct that it could be.</summary>
    public IEnumerable<Write> To(IOperation place)
    {
        var (part, member) = (place, (ISymbol?)null);
        bool IsInline() => part == place || part.Type is { IsValueType: true };
        while (
            IsInline() && part.Parent is IFieldReferenceOperation { Field: { RefKind: RefKind.None, IsReadOnly: false } } field
        )
        {
            (part, member) = (field, member ?? field.Field);
        }
        Write[] Direct(IOperation at, ISymbol? named) => [new(place, at, named, [])];
        Write[] Within(IOperation at, IMethodSymbol callee, IParameterSymbol? parameter, ISymbol? named)
        {
            if (LibraryWriters.Contains($"{callee.ContainingType.Name}.{callee.Name}"))
                return Direct(at, named);
            if (EffectOn(callee, parameter) is not { } inner)
                return [];
            return [new(place, at, named ?? inner.Member, [inner.At.Syntax.SyntaxTree.FilePath, .. inner.Through])];
        }

        if (IsStored(part))
            return Direct(part.Parent!, member);
        switch (part.Parent)
        {
            case IArgumentOperation { Parameter.RefKind: RefKind.Out, Parent: { } call }:
                return Direct(call, member);
            case IArgumentOperation
            {
                Parameter: { RefKind: RefKind.Ref, ContainingSymbol: IMethodSymbol callee } parameter,
                Parent: { } call
            }:
                return Within(call, callee, parameter, member);
            // A getter, `GetHashCode` or `ToString` that writes only fills a cache, and to lose that is no bug.
            case IInvocationOperation { TargetMethod.Name: not (nameof(GetHashCode) or nameof(ToString)) } call when IsInline():
                return Within(call, call.TargetMethod, null, member ?? call.TargetMethod);
            case IPropertyReferenceOperation { Property: { SetMethod: { } setter } property } access
                when IsInline() && IsStored(access):
                return IsPlainSetter(property)
                    ? Direct(access.Parent!, member ?? property)
                    : Within(access.Parent!, setter, null, member ?? property);
            // ref var speed = ref body.Speed; speed.X = 0;
            case IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: { RefKind: RefKind.Ref } alias } }
                when !IsRebound(alias, part):
                return code.UsesOf(alias, part)
                    .SelectMany(To)
                    .Where(write => write.Member == null || alias.Type.IsValueType)
                    .Select(write => write with { Place = place, Member = member ?? write.Member });
            default:
                return [];
        }
    }

    static bool IsStored(IOperation part) =>
        part.Parent switch
        {
            ISimpleAssignmentOperation { IsRef: true } => false,
            IAssignmentOperation { Parent: not IObjectOrCollectionInitializerOperation } assignment => assignment.Target == part,
            IIncrementOrDecrementOperation => true,
            ITupleOperation { Parent: IDeconstructionAssignmentOperation } tuple => IsStored(tuple),
            _ => false,
        };

    public bool IsRebound(ISymbol variable, IOperation near) =>
        code.UsesOf(variable, near).Any(use => use.Parent is ISimpleAssignmentOperation { IsRef: true });

    /// <summary>An auto-property, or a library's setter on a struct that holds nothing to write through.</summary>
    static bool IsPlainSetter(IPropertySymbol property)
    {
        var fields = property.ContainingType.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic).ToList();
        if (!property.DeclaringSyntaxReferences.IsEmpty)
            return fields.Any(field => field.AssociatedSymbol?.Name == property.Name);
        return property is { ContainingType.IsUnmanagedType: true, SetMethod.IsReadOnly: false }
            && fields.Count > 0
            && fields.All(field => field.Type is { TypeKind: not TypeKind.Pointer, SpecialType: not SpecialType.System_IntPtr });
    }

    /// <summary>A write that a method makes to a <c>ref</c> parameter, or to <c>this</c> when there is none.</summary>
    Write? EffectOn(IMethodSymbol callee, IParameterSymbol? parameter)
    {
        if (parameter == null && callee.IsReadOnly)
            return null;
        var key = (parameter ?? (ISymbol)callee).OriginalDefinition;
        if (!effects.TryAdd(key, null))
            return effects[key];
        if (code.BodyOf(callee) is not var (body, method))
            return null;
        var found = To(parameter == null ? SelvesIn(body) : code.UsesOf(method.Parameters[parameter.Ordinal], body))
            .Where(write => parameter == null || parameter.Type.IsValueType || write.Member == null);
        return effects[key] = found.OrderBy(write => write.Member == null).FirstOrDefault();
    }

    public static IEnumerable<IOperation> SelvesIn(IOperation body) =>
        body.Descendants()
            .Where(use => use is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance });
}
