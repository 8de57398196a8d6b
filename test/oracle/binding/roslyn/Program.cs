// Binds the projects that standard input describes, and writes every access that Roslyn resolves to the file that the
// one argument names: a line of JSON for each source file. `roslyn.ts` has both formats.
using System.Text.Json;

var json = new JsonSerializerOptions(JsonSerializerDefaults.Web);
var request = JsonSerializer.Deserialize<Request>(Console.OpenStandardInput(), json)!;
var projects = new Projects(request.Projects, path => request.Texts[path]);

using var output = new StreamWriter(args[0]);
foreach (var project in request.Projects.Where(project => project.Targets.Length > 0))
{
    var compilation = projects.CompilationOf(project)!;
    var targets = project.Targets.ToHashSet();
    var lines = compilation.SyntaxTrees
        .Where(tree => targets.Contains(tree.FilePath))
        .AsParallel()
        .Select(tree => JsonSerializer.Serialize(Accesses.In(compilation.GetSemanticModel(tree)), json));
    foreach (var line in lines) output.Write(line + "\n");
}

record Request(Project[] Projects, Dictionary<string, string> Texts);
