// The peer of a cold check: Roslyn binds every project and runs the struct analysers, in one process, with no MSBuild
// and no code generation. The arguments are the file that lists the projects, and the analysers' assemblies.
using System.Collections.Immutable;
using System.Diagnostics;
using System.Reflection;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

string[] styleRules = ["IDE0250", "IDE0251"];
var all = JsonSerializer.Deserialize<Project[]>(File.ReadAllText(args[0]), JsonSerializerOptions.Web)!;
var projects = new Projects(all, File.ReadAllText);
var loader = new Loader();
ImmutableArray<DiagnosticAnalyzer> analysers =
[
    .. args.Skip(1)
        .SelectMany(path => new AnalyzerFileReference(path, loader).GetAnalyzers(LanguageNames.CSharp))
        .Where(each => each.SupportedDiagnostics.Any(rule => rule.Id.StartsWith("EPS") || styleRules.Contains(rule.Id))),
];
var severities = styleRules.ToImmutableDictionary(id => id, _ => ReportDiagnostic.Warn);
var counts = new SortedDictionary<string, int>();
foreach (var project in all.Where(project => project.Targets.Length > 0))
{
    var compilation = projects.CompilationOf(project)!;
    var checking = compilation.WithOptions(compilation.Options.WithSpecificDiagnosticOptions(severities));
    foreach (var diagnostic in await checking.WithAnalyzers(analysers).GetAllDiagnosticsAsync())
    {
        var key = diagnostic.Id.StartsWith("CS") ? diagnostic.Severity.ToString() : diagnostic.Id;
        counts[key] = counts.GetValueOrDefault(key) + 1;
    }
}

Console.WriteLine($"{analysers.Length} analysers; {string.Join(", ", counts.Select(each => $"{each.Key} {each.Value}"))}");
Console.Error.WriteLine($"peak {Process.GetCurrentProcess().PeakWorkingSet64 / 1024}");

class Loader : IAnalyzerAssemblyLoader
{
    public void AddDependencyLocation(string fullPath) { }

    public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
}
