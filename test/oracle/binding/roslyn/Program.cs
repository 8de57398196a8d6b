// Binds the projects that standard input describes, and writes every access that Roslyn resolves to the file that the
// one argument names: a line of JSON for each source file. `roslyn.ts` has both formats.
using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var json = new JsonSerializerOptions(JsonSerializerDefaults.Web);
var request = JsonSerializer.Deserialize<Request>(Console.OpenStandardInput(), json)!;
var projects = request.Projects.ToDictionary(project => project.Id);
var compilations = new Dictionary<string, CSharpCompilation?>();
var assemblies = new ConcurrentDictionary<string, MetadataReference>();

using var output = new StreamWriter(args[0]);
foreach (var project in request.Projects.Where(project => project.Targets.Length > 0))
{
    var compilation = CompilationOf(project)!;
    var targets = project.Targets.ToHashSet();
    var lines = compilation.SyntaxTrees
        .Where(tree => targets.Contains(tree.FilePath))
        .AsParallel()
        .Select(tree => JsonSerializer.Serialize(Accesses.In(compilation.GetSemanticModel(tree)), json));
    foreach (var line in lines) output.Write(line + "\n");
}

// Null for a project that is still being made, which breaks a cycle of references.
CSharpCompilation? CompilationOf(Project project)
{
    if (!compilations.TryAdd(project.Id, null)) return compilations[project.Id];
    var version = LanguageVersionFacts.TryParse(project.LanguageVersion, out var known) ? known : LanguageVersion.Latest;
    var parseOptions = new CSharpParseOptions(version, DocumentationMode.None, preprocessorSymbols: project.Defines);
    var usings = string.Concat(project.GlobalUsings.Select(name => $"global using {name};"));
    var grants = string.Concat(
        project.Friends.Select(name => $"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"{name}\")]"));
    var trees = project.Files
        .Select(path => CSharpSyntaxTree.ParseText(request.Texts[path], parseOptions, path))
        .Append(CSharpSyntaxTree.ParseText(usings + grants, parseOptions));
    var reached = new HashSet<Project>();
    Reach(project, reached);
    var references = reached.Select(CompilationOf).OfType<CSharpCompilation>()
        .Select(MetadataReference (other) => other.ToMetadataReference())
        .Concat(project.References.Select(path => assemblies.GetOrAdd(path, _ => MetadataReference.CreateFromFile(path))));
    var options = new CSharpCompilationOptions(OutputKind.ConsoleApplication, allowUnsafe: true);
    return compilations[project.Id] = CSharpCompilation.Create(project.AssemblyName, trees, references, options);
}

void Reach(Project from, HashSet<Project> reached)
{
    foreach (var id in from.ProjectReferences)
    {
        if (projects.TryGetValue(id, out var next) && reached.Add(next)) Reach(next, reached);
    }
}

record Request(Project[] Projects, Dictionary<string, string> Texts);

record Project(
    string Id,
    string AssemblyName,
    string[] Files,
    string[] Targets,
    string[] Defines,
    string LanguageVersion,
    string[] GlobalUsings,
    string[] Friends,
    string[] References,
    string[] ProjectReferences);
