// Chooses bugs to plant in the projects that standard input describes, and prints them. `plant.ts` has both formats.
global using Microsoft.CodeAnalysis;
global using Microsoft.CodeAnalysis.CSharp;
global using Microsoft.CodeAnalysis.CSharp.Syntax;
global using Microsoft.CodeAnalysis.Operations;
global using Microsoft.CodeAnalysis.Text;
using System.Text.Json;

var json = new JsonSerializerOptions(JsonSerializerDefaults.Web);
var request = JsonSerializer.Deserialize<Request>(Console.OpenStandardInput(), json)!;
var code = new Code(request.Projects, new Projects(request.Projects, path => request.Texts[path]));
var writes = new Writes(code);
IEnumerable<Candidate> candidates =
[
    .. new DroppedRefs(code, writes).Candidates(),
    .. new WriteBacks(code, writes).Candidates(),
    .. new Modifiers(code, writes).Candidates(),
    .. new Collections(code, writes).Candidates(),
    .. new Classes(code, writes).Candidates(),
];
var plants = new Rounds(request, new Compiler(code)).Choose(candidates.Where(candidate => candidate.IsBug));
Console.Write(JsonSerializer.Serialize(plants, json));

record Request(Project[] Projects, Dictionary<string, string> Texts, int Seed, int Rounds, int PerKind);
