record Line(string Path, int Number);

record Plant(
    string Kind,
    int Round,
    string Path,
    int Line,
    string Change,
    string Idiom,
    string[] Rejections,
    Line[] Lost,
    List<Edit> Edits
);

/// <summary>Shares plants out among copies of the folder, so that those of one copy have nothing to do with each other.</summary>
class Rounds(Request request, Compiler compiler)
{
    const int MostOfAnIdiom = 3;

    // Each try costs a compilation, so a kind gives up after this many for each plant that it may have.
    const int TriesForAPlant = 6;

    readonly List<(Candidate Candidate, Plant Plant)> chosen = [];

    public IEnumerable<Plant> Choose(IEnumerable<Candidate> candidates)
    {
        var shuffled = candidates.ToArray();
        new Random(request.Seed).Shuffle(shuffled);
        // Those that the compiler will reject are counted apart, so they get only the room that is left.
        Fill(shuffled.Where(candidate => !AssignsToCopy(candidate)), request.PerKind);
        Fill(shuffled.Where(AssignsToCopy), (request.PerKind + 3) / 4);
        return chosen.Select(entry => entry.Plant);
    }

    static bool AssignsToCopy(Candidate candidate) =>
        candidate.Kind is not ("ref-local" or "ref-parameter" or "write-back")
        && candidate.Lost.Any(write =>
            write.At is not IInvocationOperation
            && write.At.Syntax.Contains(write.Place.Syntax)
            && (candidate.Kind != "class" || Code.VariableOf(write.Place) is null or ILocalSymbol { IsForEach: true })
        );

    /// <summary>The kinds take turns, the rarest first.</summary>
    void Fill(IEnumerable<Candidate> candidates, int perKind)
    {
        var kinds = candidates
            .GroupBy(candidate => candidate.Kind)
            .OrderBy(kind => kind.Count())
            .Select(kind => Planted(kind, perKind).Take(perKind).GetEnumerator())
            .ToList();
        while (kinds.Count > 0)
            kinds.RemoveAll(kind => !kind.MoveNext());
    }

    IEnumerable<Plant> Planted(IEnumerable<Candidate> candidates, int wanted)
    {
        var tries = wanted * TriesForAPlant;
        foreach (var candidate in candidates)
        {
            if (
                chosen.Count(entry => entry.Plant.Kind == candidate.Kind && entry.Plant.Idiom == candidate.Idiom) >= MostOfAnIdiom
            )
                continue;
            var taken = chosen.Where(entry => Interfere(entry.Candidate, candidate)).Select(entry => entry.Plant.Round);
            var round = Enumerable.Range(1, request.Rounds).Except(taken).FirstOrDefault();
            if (round == 0)
                continue;
            if (tries-- == 0)
                yield break;
            if (compiler.Rejections(candidate) is not { } rejections)
                continue;
            var lost = candidate
                .Lost.SelectMany(write => new[] { write.At.Syntax, write.Place.Syntax }.Where(write.At.Syntax.Contains))
                .Select(node => new Line(node.SyntaxTree.FilePath, node.Line()));
            var plant = new Plant(
                candidate.Kind,
                round,
                candidate.Site.SyntaxTree.FilePath,
                candidate.Site.Line(),
                candidate.Change,
                candidate.Idiom,
                rejections,
                [.. lost.Distinct()],
                Compiler.InOrder(candidate.Edits)
            );
            chosen.Add((candidate, plant));
            yield return plant;
        }
    }

    static bool Interfere(Candidate one, Candidate other) =>
        one.Idiom == other.Idiom
        || one.Files.Overlaps(other.Files)
        || one.Files.Overlaps(other.Needs)
        || other.Files.Overlaps(one.Needs);
}
