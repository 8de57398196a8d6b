using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

/// <summary>Roslyn's compilations of the projects that <c>describeProjects</c> lists.</summary>
class Projects(Project[] all, Func<string, string> textOf)
{
    readonly Dictionary<string, Project> projects = all.ToDictionary(project => project.Id);
    readonly Dictionary<string, CSharpCompilation?> compilations = [];
    readonly ConcurrentDictionary<string, MetadataReference> assemblies = [];

    // Null for a project that is still being made, which breaks a cycle of references.
    public CSharpCompilation? CompilationOf(Project project)
    {
        if (!compilations.TryAdd(project.Id, null)) return compilations[project.Id];
        var version = LanguageVersionFacts.TryParse(project.LanguageVersion, out var known) ? known : LanguageVersion.Latest;
        var parseOptions = new CSharpParseOptions(version, DocumentationMode.None, preprocessorSymbols: project.Defines);
        var usings = string.Concat(project.GlobalUsings.Select(name => $"global using {name};"));
        var grants = string.Concat(
            project.Friends.Select(name => $"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"{name}\")]"));
        var trees = project.Files
            .AsParallel()
            .AsOrdered()
            .Select(path => CSharpSyntaxTree.ParseText(textOf(path), parseOptions, path))
            .AsEnumerable()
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
}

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
