// Prints what System.Reflection.Metadata reads from each assembly, in the words of ../listing.ts.
// Usage: OUTPUT_FOLDER ASSEMBLY…
using System.Reflection;
using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

foreach (var path in args.Skip(1))
{
    using var image = new PEReader(File.OpenRead(path));
    if (!image.HasMetadata) continue;
    File.WriteAllLines(Path.Combine(args[0], Path.GetFileName(path) + ".txt"), new Listing(image).Lines());
}

sealed class Listing(PEReader image)
{
    static readonly Dictionary<short, OpCode> Opcodes = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!).ToDictionary(opcode => opcode.Value);

    readonly MetadataReader reader = image.GetMetadataReader();
    readonly Names names = new();

    public IEnumerable<string> Lines()
    {
        // The types behind extension blocks are shown as blocks, and the unit tests cover those.
        var types = reader.TypeDefinitions.Skip(1).Where(type => !NameOf(type).Contains("+<G>$"));
        return types.SelectMany(TypeLines).Concat(reader.MethodDefinitions.SelectMany(BodyLine));
    }

    IEnumerable<string> TypeLines(TypeDefinitionHandle handle)
    {
        var type = reader.GetTypeDefinition(handle);
        var name = NameOf(handle);
        var owner = Regex.Replace(name, @"`\d+(?=\+|$)", "");
        var baseName = type.BaseType.IsNil ? "" : NameOf(type.BaseType);
        var kind = type.Attributes.HasFlag(TypeAttributes.Interface) ? "interface" : baseName switch
        {
            "System.Enum" => "enum",
            "System.MulticastDelegate" => "delegate",
            "System.ValueType" when name != "System.Enum" => "struct",
            _ => "class",
        };
        var layout = type.GetLayout();
        var order = (type.Attributes & TypeAttributes.LayoutMask) switch { TypeAttributes.SequentialLayout => "sequential", TypeAttributes.ExplicitLayout => "explicit", _ => "auto" };
        var interfaces = type.GetInterfaceImplementations().Select(row => NameOf(reader.GetInterfaceImplementation(row).Interface));
        var marks = Mark(type.GetCustomAttributes(), "IsReadOnly", "readonly") + Mark(type.GetCustomAttributes(), "IsByRefLike", "ref");
        var inherited = type.IsNested ? reader.GetTypeDefinition(type.GetDeclaringType()).GetGenericParameters().Count : 0;
        var generics = Generics(type.GetGenericParameters().Skip(inherited));
        yield return $"type {marks}{kind} {owner}{generics} {order} {layout.PackingSize} {layout.Size} : {baseName} {string.Join(" ", interfaces)}";

        foreach (var field in type.GetFields().Select(reader.GetFieldDefinition))
        {
            var isStatic = field.Attributes.HasFlag(FieldAttributes.Static);
            if (isStatic && (field.Attributes & FieldAttributes.FieldAccessMask) <= FieldAttributes.Private) continue;
            yield return $"field {owner} {FieldText(field, isStatic)}";
        }

        var explicitNames = new Dictionary<EntityHandle, string>();
        foreach (var row in type.GetMethodImplementations().Select(reader.GetMethodImplementation))
        {
            if (row.MethodBody.Kind != HandleKind.MethodDefinition || !IsPrivate((MethodDefinitionHandle)row.MethodBody)) continue;
            explicitNames[row.MethodBody] = reader.GetString(row.MethodDeclaration.Kind == HandleKind.MemberReference
                ? reader.GetMemberReference((MemberReferenceHandle)row.MethodDeclaration).Name
                : reader.GetMethodDefinition((MethodDefinitionHandle)row.MethodDeclaration).Name);
        }
        bool IsReachable(MethodDefinitionHandle method) => !method.IsNil && (!IsPrivate(method) || explicitNames.ContainsKey(method));

        var pairs = type.GetProperties().Select(reader.GetPropertyDefinition)
            .Select(p => (p.Name, Get: p.GetAccessors().Getter, Set: p.GetAccessors().Setter))
            .Concat(type.GetEvents().Select(reader.GetEventDefinition).Select(e => (e.Name, Get: e.GetAccessors().Adder, Set: e.GetAccessors().Remover)))
            .Where(pair => IsReachable(pair.Get) || IsReachable(pair.Set)).ToList();
        foreach (var pair in pairs) yield return $"property {owner} {reader.GetString(pair.Name).Split('.')[^1]}";

        var accessors = pairs.SelectMany(pair => new[] { pair.Get, pair.Set }).ToHashSet();
        foreach (var row in type.GetMethods().Where(method => IsReachable(method) || accessors.Contains(method)))
        {
            var method = reader.GetMethodDefinition(row);
            var own = reader.GetString(method.Name);
            if (!own.StartsWith('<')) yield return $"method {owner} {MethodText(method, explicitNames.GetValueOrDefault(row, own))}";
        }
    }

    string FieldText(FieldDefinition field, bool isStatic)
    {
        var name = Regex.Replace(reader.GetString(field.Name), @"^<(?:.*\.)?(.+)>(?:k__BackingField|P)$", "$1");
        var attributes = field.GetCustomAttributes();
        var type = Has(attributes, "FixedBuffer") ? "fixed" : Result(field.DecodeSignature(names, null), Has(attributes, "IsReadOnly"));
        var marks = (isStatic ? "static " : "") + (field.Attributes.HasFlag(FieldAttributes.InitOnly) ? "readonly " : "");
        var value = "";
        if (field.Attributes.HasFlag(FieldAttributes.Literal))
        {
            var constant = reader.GetConstant(field.GetDefaultValue());
            value = reader.GetBlobReader(constant.Value).ReadConstant(constant.TypeCode) switch
            {
                null => "null",
                string text => $"text{text.Length}",
                bool flag => flag ? "true" : "false",
                char letter => Bits(letter),
                var number => Bits(Convert.ToDouble(number)),
            };
        }
        return $"{marks}{type} {name} at {field.GetOffset()} = {value}";
    }

    static string Bits(double number) => double.IsNaN(number) ? "NaN" : BitConverter.DoubleToInt64Bits(number).ToString("x16");

    string MethodText(MethodDefinition method, string name)
    {
        var signature = method.DecodeSignature(names, null);
        var rows = method.GetParameters().Select(reader.GetParameter).ToDictionary(row => row.SequenceNumber);
        var parameters = signature.ParameterTypes.Select((type, i) =>
        {
            if (!rows.TryGetValue(i + 1, out var row)) return $"{Result(type, false)} ";
            var attributes = row.GetCustomAttributes();
            var kind = !type.EndsWith('&') ? ""
                : (row.Attributes & (ParameterAttributes.In | ParameterAttributes.Out)) == ParameterAttributes.Out ? "out "
                : Has(attributes, "RequiresLocation") ? "refReadonly "
                : Has(attributes, "IsReadOnly") ? "in " : "ref ";
            var marks = (Has(attributes, "ParamArray") || Has(attributes, "ParamCollection") ? "params " : "")
                + (row.Attributes.HasFlag(ParameterAttributes.Optional) ? "optional " : "");
            return $"{marks}{kind}{type.TrimEnd('&')} {reader.GetString(row.Name)}";
        });
        var isReadonlyResult = rows.TryGetValue(0, out var result) && Has(result.GetCustomAttributes(), "IsReadOnly");
        var marks = (method.Attributes.HasFlag(MethodAttributes.Static) ? "static " : "")
            + (method.Attributes.HasFlag(MethodAttributes.Abstract) ? "abstract " : "")
            + Mark(method.GetCustomAttributes(), "IsReadOnly", "readonly");
        return $"{marks}{Result(signature.ReturnType, isReadonlyResult)} {name}{Generics(method.GetGenericParameters())}({string.Join(", ", parameters)})";
    }

    /// <summary>The counts of instructions, jump targets and locals, and where the handlers start.</summary>
    IEnumerable<string> BodyLine(MethodDefinitionHandle handle)
    {
        var method = reader.GetMethodDefinition(handle);
        if (method.RelativeVirtualAddress == 0 || (method.ImplAttributes & MethodImplAttributes.CodeTypeMask) != 0) yield break;
        var body = image.GetMethodBody(method.RelativeVirtualAddress);
        var code = body.GetILReader();
        var offsets = new List<int>();
        var targets = 0;
        while (code.RemainingBytes > 0)
        {
            offsets.Add(code.Offset);
            var first = code.ReadByte();
            var operand = Opcodes[first == 0xfe ? (short)(0xfe00 | code.ReadByte()) : first].OperandType;
            var jumps = operand == OperandType.InlineSwitch ? code.ReadInt32() : operand is OperandType.InlineBrTarget or OperandType.ShortInlineBrTarget ? 1 : 0;
            targets += jumps;
            code.Offset += operand switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 * jumps,
                _ => 4,
            };
        }
        var locals = body.LocalSignature.IsNil ? 0 : reader.GetStandaloneSignature(body.LocalSignature).DecodeLocalSignature(names, null).Length;
        var handlers = body.ExceptionRegions.SelectMany(region => new[] { region.HandlerOffset, region.FilterOffset })
            .Where(offset => offset >= 0).Select(offset => offsets.IndexOf(offset)).Distinct().Order();
        yield return $"body {MetadataTokens.GetToken(handle)} {offsets.Count} {targets} {locals} {string.Join(",", handlers)}";
    }

    string Generics(IEnumerable<GenericParameterHandle> rows) =>
        rows.Any() ? $"<{string.Join(",", rows.Select(row => reader.GetString(reader.GetGenericParameter(row).Name)))}>" : "";

    static string Result(string type, bool isReadonly) => type.EndsWith('&') ? (isReadonly ? "refReadonly " : "ref ") + type[..^1] : type;

    bool IsPrivate(MethodDefinitionHandle method) =>
        (reader.GetMethodDefinition(method).Attributes & MethodAttributes.MemberAccessMask) <= MethodAttributes.Private;

    string Mark(CustomAttributeHandleCollection rows, string name, string word) => Has(rows, name) ? word + " " : "";

    bool Has(CustomAttributeHandleCollection rows, string name) => rows.Select(row => reader.GetCustomAttribute(row).Constructor).Any(method =>
        NameOf(method.Kind == HandleKind.MemberReference
            ? reader.GetMemberReference((MemberReferenceHandle)method).Parent
            : reader.GetMethodDefinition((MethodDefinitionHandle)method).GetDeclaringType()).EndsWith($".{name}Attribute"));

    string NameOf(EntityHandle type) => type.Kind switch
    {
        HandleKind.TypeDefinition => names.GetTypeFromDefinition(reader, (TypeDefinitionHandle)type, 0),
        HandleKind.TypeReference => names.GetTypeFromReference(reader, (TypeReferenceHandle)type, 0),
        _ => names.GetTypeFromSpecification(reader, null, (TypeSpecificationHandle)type, 0),
    };
}
