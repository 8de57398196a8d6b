// Compiles the projects that standard input describes, and writes their errors as JSON to the file that the one
// argument names.
using System.Text.Json;
using Microsoft.CodeAnalysis;

// Warnings that a fix must not cause either: a hidden copy in a readonly member, and a changed way of passing.
string[] warnings = ["CS8656", "CS9191", "CS9192", "CS9193", "CS0108", "CS0114"];

var json = new JsonSerializerOptions(JsonSerializerDefaults.Web);
var request = JsonSerializer.Deserialize<Request>(Console.OpenStandardInput(), json)!;
var projects = new Projects(request.Projects, path => request.Texts[path]);
var errors = request.Projects
    .SelectMany(project => projects.CompilationOf(project)!.GetDiagnostics())
    .Where(found => found.Location.IsInSource && (found.Severity == DiagnosticSeverity.Error || warnings.Contains(found.Id)))
    .Select(found => new
    {
        found.Id,
        found.Location.GetLineSpan().Path,
        Line = found.Location.GetLineSpan().StartLinePosition.Line + 1,
        Message = found.GetMessage(),
    });
File.WriteAllText(args[0], JsonSerializer.Serialize(errors, json));

record Request(Project[] Projects, Dictionary<string, string> Texts);
