/// <summary>Tries a candidate alone, and compiles only the members that it can break.</summary>
class Compiler(Code code)
{
    // An assignment to a member of a copy or of a readonly variable.
    static readonly string[] WritesToCopies = ["CS1612", "CS1648", "CS1650", "CS1654"];

    /// <summary>The errors that a candidate adds, all for writing to a copy. Null if it adds any other.</summary>
    public string[]? Rejections(Candidate candidate)
    {
        if (!candidate.Files.All(code.IsTarget))
            return null;
        var edits = candidate.Edits.ToLookup(edit => edit.Path);
        if (edits.Any(Overlap))
            return null;
        var texts = edits.ToDictionary(
            file => file.Key,
            file =>
                code.TreeAt(file.Key)
                    .GetText()
                    .WithChanges(
                        InOrder(file).Select(edit => new TextChange(TextSpan.FromBounds(edit.Start, edit.End), edit.Text))
                    )
        );
        var changed = new Dictionary<Compilation, Compilation>();
        var members = candidate
            .Edits.Select(edit => code.TreeAt(edit.Path).GetRoot().FindToken(edit.Start).Parent!)
            .Prepend(candidate.Site)
            .Concat(candidate.Affected)
            .Select(node => node as BaseListSyntax ?? node.FirstAncestorOrSelf<MemberDeclarationSyntax>() ?? node)
            .Distinct();

        var added = new SortedSet<string>();
        foreach (var file in members.GroupBy(member => member.SyntaxTree))
        {
            var compilation = Changed(code.CompilationOf(file.Key), texts, changed);
            var after = compilation.GetSemanticModel(compilation.SyntaxTrees.First(tree => tree.FilePath == file.Key.FilePath));
            foreach (var lines in file.Select(member => file.Key.GetLineSpan(member.Span).Span))
            {
                var errors = ErrorsIn(after, lines);
                if (errors.Count > 0)
                    errors.ExceptWith(ErrorsIn(code.ModelOf(file.Key), lines));
                if (errors.Any(error => !WritesToCopies.Contains(error.Id)))
                    return null;
                added.UnionWith(errors.Select(error => error.Id));
            }
        }
        return [.. added];
    }

    public static List<Edit> InOrder(IEnumerable<Edit> edits) => [.. edits.OrderBy(edit => (edit.Start, edit.End))];

    static bool Overlap(IEnumerable<Edit> edits) =>
        InOrder(edits) is var sorted && sorted.Zip(sorted.Skip(1)).Any(pair => pair.First.End > pair.Second.Start);

    static HashSet<(string Id, int Line)> ErrorsIn(SemanticModel model, LinePositionSpan lines)
    {
        var text = model.SyntaxTree.GetText();
        var span = TextSpan.FromBounds(text.Lines[lines.Start.Line].Start, text.Lines[lines.End.Line].End);
        return
        [
            .. model
                .GetDiagnostics(span)
                .Where(found => found.Severity == DiagnosticSeverity.Error)
                .Select(error => (error.Id, error.Location.GetLineSpan().StartLinePosition.Line)),
        ];
    }

    static Compilation Changed(
        Compilation original,
        Dictionary<string, SourceText> texts,
        Dictionary<Compilation, Compilation> made
    )
    {
        if (made.TryGetValue(original, out var result))
            return result;
        result = original;
        foreach (var tree in original.SyntaxTrees)
        {
            if (texts.TryGetValue(tree.FilePath, out var text))
                result = result.ReplaceSyntaxTree(tree, tree.WithChangedText(text));
        }
        foreach (var reference in original.References.OfType<CompilationReference>())
        {
            var other = Changed(reference.Compilation, texts, made);
            if (other != reference.Compilation)
                result = result.ReplaceReference(reference, other.ToMetadataReference());
        }
        return made[original] = result;
    }
}
