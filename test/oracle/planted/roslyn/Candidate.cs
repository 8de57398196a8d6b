record Edit(string Path, int Start, int End, string Text)
{
    /// <summary>Keeps the line breaks that it replaces, so that no plant moves a line.</summary>
    public static Edit Replace(SyntaxTree tree, TextSpan span, string text) =>
        new(
            tree.FilePath,
            span.Start,
            span.End,
            text + string.Concat(tree.GetText().ToString(span).Where(c => c is '\r' or '\n'))
        );

    public static Edit Replace(SyntaxNode node, string text) => Replace(node.SyntaxTree, node.Span, text);

    public static Edit Replace(SyntaxToken token, string text) => Replace(token.SyntaxTree!, token.Span, text);

    public static Edit Remove(SyntaxToken token) =>
        Replace(token.SyntaxTree!, TextSpan.FromBounds(token.SpanStart, token.GetNextToken().SpanStart), "");

    public static Edit Remove(StatementSyntax statement) =>
        Replace(statement, statement.Parent is BlockSyntax or SwitchSectionSyntax ? "" : "{ }");

    public static Edit Before(SyntaxNode node, string text) =>
        new(node.SyntaxTree.FilePath, node.SpanStart, node.SpanStart, text);

    public static Edit After(SyntaxNode node, string text) => new(node.SyntaxTree.FilePath, node.Span.End, node.Span.End, text);
}

/// <summary>A bug that could be planted, if the compiler lets it.</summary>
/// <param name="Site">Where the main edit is.</param>
/// <param name="Type">The struct whose writes are lost.</param>
record Candidate(string Kind, SyntaxNode Site, string Change, ITypeSymbol Type, List<Edit> Edits, List<Write> Lost)
{
    /// <summary>Code that is not edited, but may stop compiling.</summary>
    public IEnumerable<SyntaxNode> Affected { get; init; } = [];

    /// <summary>The struct and the member of its first lost write, as in <c>Timer.Tick</c>.</summary>
    public string Idiom => $"{Type.Name}.{Lost.Select(write => write.Member?.Name).FirstOrDefault(name => name != null)}";

    /// <summary>Nothing need miss what <c>handle.Dispose()</c> writes, as the value is not used again.</summary>
    public bool IsBug =>
        Lost.Any(write =>
            write
                is {
                    Member: not null,
                    At: not IInvocationOperation { TargetMethod.Name: "Dispose" or "Release" or "Free" or "Shutdown" }
                }
        );

    /// <summary>The files that hold the bug.</summary>
    public HashSet<string> Files { get; } =
    [.. Edits.Select(edit => edit.Path), .. Lost.Select(write => write.At.Syntax.SyntaxTree.FilePath)];

    /// <summary>The files where another plant could undo this one's writes.</summary>
    public HashSet<string> Needs { get; } =
    [.. Lost.SelectMany(write => write.Through), .. Type.DeclaringSyntaxReferences.Select(part => part.SyntaxTree.FilePath)];
}
