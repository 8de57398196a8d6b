// Reads a JSON list of texts. Writes, for each, its nodes as "kind start end", or null if it does not parse.
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

var texts = JsonSerializer.Deserialize<string[]>(Console.OpenStandardInput())!;
using var output = Console.OpenStandardOutput();
JsonSerializer.Serialize(output, texts.Select(Describe));

static string[]? Describe(string text)
{
    var tree = CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(LanguageVersion.Latest));
    if (tree.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)) return null;
    // Our tree keeps no attribute of a lambda or a type parameter, and no alignment.
    var nodes = tree.GetRoot().DescendantNodes(node => node is not (AttributeListSyntax or InterpolationAlignmentClauseSyntax));
    return [.. from node in nodes let kind = KindOf(node) where kind != null select $"{kind} {node.Span.Start} {node.Span.End}"];
}

static string? KindOf(SyntaxNode node) => node switch
{
    BinaryExpressionSyntax when node.IsKind(SyntaxKind.IsExpression) => "is",
    BinaryExpressionSyntax when node.IsKind(SyntaxKind.AsExpression) => "as",
    BinaryExpressionSyntax => "binary",
    IsPatternExpressionSyntax => "is",
    CastExpressionSyntax or RefValueExpressionSyntax => "cast",
    ConditionalExpressionSyntax => "conditional",
    PrefixUnaryExpressionSyntax => "unary",
    AwaitExpressionSyntax => "await",
    RangeExpressionSyntax => "range",
    TupleExpressionSyntax => "tuple",
    AnonymousFunctionExpressionSyntax => "lambda",
    CollectionExpressionSyntax => "collection",
    SwitchExpressionSyntax => "switchExpression",
    WithExpressionSyntax => "with",
    QueryExpressionSyntax => "query",
    BaseObjectCreationExpressionSyntax => "objectCreation",
    InterpolatedStringExpressionSyntax => "interpolatedString",
    GenericNameSyntax => "generic",
    NullableTypeSyntax => "nullableType",
    PointerTypeSyntax => "pointerType",
    ListPatternSyntax => "listPattern",
    RecursivePatternSyntax => "recursivePattern",
    ExpressionStatementSyntax => "expressionStatement",
    LocalDeclarationStatementSyntax => "localDeclaration",
    LocalFunctionStatementSyntax => "localFunction",
    IfStatementSyntax => "if",
    BaseFieldDeclarationSyntax => "field",
    BaseMethodDeclarationSyntax => "method",
    BasePropertyDeclarationSyntax => "property",
    BaseTypeDeclarationSyntax or DelegateDeclarationSyntax => "type",
    _ => null,
};
