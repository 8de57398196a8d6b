/// <summary>Whether a write to a place can be seen afterwards.</summary>
static class Lasting
{
    // How many callers up a `ref` parameter is followed.
    const int MostCallers = 4;

    public static bool Lasts(this Code code, IOperation place, int depth = 0) =>
        place switch
        {
            IConditionalOperation { IsRef: true } choice => code.Lasts(choice.WhenTrue, depth)
                && code.Lasts(choice.WhenFalse!, depth),
            IInvocationOperation call => call.TargetMethod.ReturnsByRef,
            IPropertyReferenceOperation { Property.ReturnsByRef: true } => true,
            IMemberReferenceOperation { Instance: var owner } => owner?.Type is not { IsValueType: true }
                || code.Lasts(owner, depth),
            IInlineArrayAccessOperation element => code.Lasts(element.Instance, depth),
            IArrayElementReferenceOperation or IInstanceReferenceOperation => true,
            ILocalReferenceOperation { Local.RefKind: RefKind.Ref }
            or IParameterReferenceOperation { Parameter.RefKind: RefKind.Out } => true,
            IParameterReferenceOperation { Parameter: { RefKind: RefKind.Ref } parameter } => IsReadNext(code, place) == true
                || depth < MostCallers && ReachesCaller(code, parameter, depth + 1),
            ILocalReferenceOperation or IParameterReferenceOperation => (FlowsOut(place), IsReadNext(code, place))
                is
                    (true, not false)
                    or
                    (null, true),
            // Roslyn has no operation for `*pointer` and `pointer[i]`.
            _ => place is { Kind: OperationKind.None, Type.TypeKind: not TypeKind.Error },
        };

    /// <summary>A method that nothing here calls is taken to be for others.</summary>
    static bool ReachesCaller(Code code, IParameterSymbol parameter, int depth) =>
        code.ArgumentsFor(parameter).ToList() is var arguments
        && (arguments.Count == 0 || arguments.Any(argument => code.Lasts(argument.Value, depth)));

    /// <summary>For a variable that is passed by <c>ref</c>, whether any path reads what the call wrote. Otherwise null.</summary>
    static bool? FlowsOut(IOperation use) =>
        use.Parent is IArgumentOperation { Parameter.RefKind: RefKind.Ref, Parent.Syntax: ExpressionSyntax call }
        && use.SemanticModel!.AnalyzeDataFlow(call) is { Succeeded: true } flow
            ? flow.DataFlowsOut.Contains(Code.VariableOf(use), SymbolEqualityComparer.Default)
            : null;

    /// <summary>Whether the next use of a variable in the text reads it. Null if there is none.</summary>
    static bool? IsReadNext(Code code, IOperation use) =>
        code.UsesOf(Code.VariableOf(use)!, use).FirstOrDefault(other => other.Syntax.SpanStart > use.Syntax.SpanStart) is { } next
            ? !Overwrites(next) && !IsOnlyFilled(code, next)
            : null;

    static bool Overwrites(IOperation use) =>
        use.IsAssigned() || use.Parent is IArgumentOperation { Parameter.RefKind: RefKind.Out };

    // edge.Next(ref result), where `ref` stands for `out`: the method starts by setting the parameter or one of its fields.
    static bool IsOnlyFilled(Code code, IOperation use) =>
        use.Parent is IArgumentOperation { Parameter: { RefKind: RefKind.Ref, ContainingSymbol: IMethodSymbol callee } parameter }
        && code.BodyOf(callee) is var (body, method)
        && code.UsesOf(method.Parameters[parameter.Ordinal], body).FirstOrDefault() is { } first
        && Overwrites(first.Parent as IFieldReferenceOperation ?? first);
}
