// Reads a JSON array of programs from standard input, compiles and runs each, and writes a JSON array of results.
// The one argument is the folder of the base library's reference assemblies.
using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var json = new JsonSerializerOptions(JsonSerializerDefaults.Web)
{
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
};
var baseLibrary = Directory.GetFiles(args[0], "*.dll").Select(file => MetadataReference.CreateFromFile(file)).ToList();
var requests = JsonSerializer.Deserialize<Request[]>(Console.OpenStandardInput(), json)!;
var results = requests.Select(Process).ToList();
using (var output = Console.OpenStandardOutput()) JsonSerializer.Serialize(output, results, json);
// A program under test may have left threads behind.
Environment.Exit(0);

Result Process(Request request)
{
    var image = new MemoryStream();
    var diagnostics = Compile(request).Emit(image).Diagnostics;
    List<CompilerError> Those(DiagnosticSeverity severity) =>
        diagnostics.Where(diagnostic => diagnostic.Severity == severity).Select(Describe).ToList();
    var errors = Those(DiagnosticSeverity.Error);
    if (errors.Count > 0) return new Result(errors);
    if (request.OutputPath != null) File.WriteAllBytes(request.OutputPath, image.ToArray());
    var result = request.Run ? Run(image, request.References ?? []) : new Result([]);
    return request.WithWarnings ? result with { Warnings = Those(DiagnosticSeverity.Warning) } : result;
}

CSharpCompilation Compile(Request request)
{
    if (!LanguageVersionFacts.TryParse(request.LanguageVersion ?? "latest", out var version))
        throw new ArgumentException($"No such language version: {request.LanguageVersion}");
    var parseOptions = new CSharpParseOptions(version, preprocessorSymbols: request.Defines);
    var trees = request.Files.Select(file => CSharpSyntaxTree.ParseText(file.Value, parseOptions, file.Key)).ToList();
    var isProgram = request.Run
        || trees.Any(tree => tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement));
    var options = new CSharpCompilationOptions(
        isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
        allowUnsafe: true,
        nullableContextOptions: request.Nullable ? NullableContextOptions.Enable : NullableContextOptions.Disable,
        optimizationLevel: request.Optimize ? OptimizationLevel.Release : OptimizationLevel.Debug);
    // An earlier program that did not compile has left no file, which shows here as missing types.
    var references = (request.References ?? []).Where(File.Exists).Select(file => MetadataReference.CreateFromFile(file));
    return CSharpCompilation.Create(request.Name ?? "Program", trees, [.. baseLibrary, .. references], options);
}

static CompilerError Describe(Diagnostic diagnostic)
{
    var span = diagnostic.Location.GetLineSpan();
    return new CompilerError(diagnostic.Id, span.Path ?? "", span.StartLinePosition.Line + 1, diagnostic.GetMessage());
}

static Result Run(MemoryStream image, string[] references)
{
    var context = new AssemblyLoadContext(null);
    foreach (var file in references) context.LoadFromAssemblyPath(Path.GetFullPath(file));
    image.Position = 0;
    var main = context.LoadFromStream(image).EntryPoint!;
    var output = new StringWriter { NewLine = "\n" };
    Console.SetOut(output);
    string? failure = null;
    var thread = new Thread(() =>
    {
        try
        {
            main.Invoke(null, main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()]);
        }
        catch (TargetInvocationException error)
        {
            failure = error.InnerException!.ToString();
        }
    });
    thread.Start();
    if (!thread.Join(TimeSpan.FromMinutes(1))) failure = "It did not end within a minute.";
    return new Result([], output.ToString(), failure);
}

record Request(
    Dictionary<string, string> Files,
    string? Name,
    string? LanguageVersion,
    string[]? Defines,
    string[]? References,
    bool Run,
    string? OutputPath,
    bool Optimize,
    bool Nullable,
    bool WithWarnings);

record CompilerError(string Id, string Path, int Line, string Message);

record Result(
    List<CompilerError> Errors,
    string? Output = null,
    string? Failure = null,
    List<CompilerError>? Warnings = null);
