// Binds the projects that standard input describes, and writes every name that Roslyn resolves, as JSON, to the file
// that the one argument names. `names.ts` has the format.
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

var json = new JsonSerializerOptions(JsonSerializerDefaults.Web);
var request = JsonSerializer.Deserialize<Request>(Console.OpenStandardInput(), json)!;
var projects = new Projects(request.Projects, path => request.Texts[path]);
var families = new Dictionary<string, string>();
var names = new List<(string Path, SyntaxToken Token, string? Place, bool IsDeclaration)>();

foreach (var compilation in request.Projects.Select(project => projects.CompilationOf(project)!))
{
    foreach (var tree in compilation.SyntaxTrees.Where(tree => tree.FilePath != ""))
    {
        var model = compilation.GetSemanticModel(tree);
        foreach (var token in tree.GetRoot().DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)))
        {
            var isDeclaration = token.Parent is not SimpleNameSyntax;
            var symbol = isDeclaration ? model.GetDeclaredSymbol(token.Parent!) : Used((SimpleNameSyntax)token.Parent!, model);
            if (symbol is IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor or MethodKind.Destructor })
                symbol = symbol.ContainingType;
            if (symbol is null or IErrorTypeSymbol or ILabelSymbol or IAliasSymbol or IDiscardSymbol or IDynamicTypeSymbol) continue;
            if (symbol.ContainingType is { IsTupleType: true } or { IsAnonymousType: true }) continue;
            // An explicit implementation is named `IUnit.Move`.
            var spelled = symbol.Name.Split('.')[^1];
            if (spelled != token.ValueText && spelled != token.ValueText + "Attribute") continue;
            if (isDeclaration) JoinRelatives(symbol);
            names.Add((tree.FilePath, token, PlaceOf(symbol), isDeclaration));
        }
    }
}

var result = names.Select(name => new
{
    name.Path,
    Start = name.Token.SpanStart,
    Text = name.Token.Text,
    Family = name.Place == null ? null : RootOf(name.Place),
    name.IsDeclaration,
});
File.WriteAllText(args[0], JsonSerializer.Serialize(result.Distinct(), json));

static ISymbol? Used(SimpleNameSyntax name, SemanticModel model)
{
    if (name is IdentifierNameSyntax plain && model.GetAliasInfo(plain) != null) return null;
    var info = model.GetSymbolInfo(name);
    // `nameof(Method)` binds to no one method.
    return info.Symbol ?? (info.CandidateSymbols.Length == 1 ? info.CandidateSymbols[0] : null);
}

// Null for what no source declares.
static string? PlaceOf(ISymbol symbol)
{
    symbol = ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;
    // An accessor has its own copies of the indexer's parameters.
    if (symbol is IParameterSymbol { ContainingSymbol: IMethodSymbol { AssociatedSymbol: IPropertySymbol indexer } } copy)
        symbol = indexer.Parameters.ElementAtOrDefault(copy.Ordinal) ?? symbol;
    if (symbol is INamespaceSymbol || symbol.IsImplicitlyDeclared) return null;
    var location = symbol.Locations.FirstOrDefault(each => each.IsInSource);
    return location == null ? null : $"{location.SourceTree!.FilePath}:{location.SourceSpan.Start}";
}

string RootOf(string place) => families.TryGetValue(place, out var parent) ? RootOf(parent) : place;

void Join(ISymbol? a, ISymbol? b)
{
    if (a == null || b == null || PlaceOf(a) is not { } first || PlaceOf(b) is not { } second) return;
    if (RootOf(first) != RootOf(second)) families[RootOf(first)] = RootOf(second);
}

// As Find All References does, this takes overrides, implementations and the halves of a partial member as one.
void JoinRelatives(ISymbol symbol)
{
    switch (symbol)
    {
        case IMethodSymbol method:
            Join(method, method.OverriddenMethod);
            if (method.PartialImplementationPart is not { } half) break;
            Join(method, half);
            foreach (var (a, b) in method.Parameters.Zip(half.Parameters).Where(pair => pair.First.Name == pair.Second.Name)) Join(a, b);
            break;
        case IPropertySymbol property:
            Join(property, property.OverriddenProperty);
            Join(property, property.PartialImplementationPart);
            break;
        case IEventSymbol @event:
            Join(@event, @event.OverriddenEvent);
            break;
        case INamedTypeSymbol type:
            foreach (var member in type.AllInterfaces.SelectMany(each => each.GetMembers()))
                Join(member, type.FindImplementationForInterfaceMember(member));
            break;
    }
}

record Request(Project[] Projects, Dictionary<string, string> Texts);
