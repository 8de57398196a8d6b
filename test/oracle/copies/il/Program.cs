// Lists the defensive copies and the boxes in the IL of each class or struct of an assembly, as JSON by type name.
// The assembly must be built without optimisation, so that every variable has a slot of its own.
using System.Reflection;
using System.Reflection.Emit;
using System.Text.Json;

const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic
    | BindingFlags.Instance | BindingFlags.Static;

var found = new Dictionary<string, List<string>>();
foreach (var type in Assembly.LoadFrom(args[0]).GetTypes())
{
    var outermost = type;
    while (outermost.DeclaringType != null) outermost = outermost.DeclaringType;
    found.TryAdd(NameOf(outermost), []);
    foreach (var method in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)))
    {
        if (method.GetMethodBody() is not { } body) continue;
        var code = Instruction.Decode(method, body);
        found[NameOf(outermost)].AddRange(DefensiveCopies(code, body).Select(copied => $"defensive {NameOf(copied)}"));
        found[NameOf(outermost)].AddRange(Boxes(code).Select(boxed => $"box {NameOf(boxed)}"));
    }
}
Console.Write(JsonSerializer.Serialize(found));

static string NameOf(Type type) => type.Name.Split('`')[0];

static bool MayBeValue(Type type) =>
    type.IsGenericParameter
        ? !type.GenericParameterAttributes.HasFlag(GenericParameterAttributes.ReferenceTypeConstraint)
        : type.IsValueType;

// A struct is loaded from storage, put in a temporary, and the temporary's address is taken at once.
static IEnumerable<Type> DefensiveCopies(List<Instruction> code, MethodBody body)
{
    // Whether the top of the stack is storage, its address or a load from it, and not part of some temporary.
    var isStorage = false;
    for (var i = 0; i < code.Count; i++)
    {
        var (opCode, operand) = code[i];
        var name = opCode.Name!;
        if (name.StartsWith("stloc") && Equals(operand, code[i + 1].Operand) && StartsCall(code, i + 1))
        {
            var type = body.LocalVariables[(int)operand!].LocalType;
            if (isStorage && MayBeValue(type) && !type.IsPrimitive && !type.IsEnum) yield return type;
            isStorage = false;
            i++;
        }
        else if (name is "ldfld" or "ldflda") isStorage |= !((FieldInfo)operand!).DeclaringType!.IsValueType;
        else if (operand is MethodInfo callee) isStorage = callee.ReturnType.IsByRef && (isStorage || !PassesOn(callee));
        else if (name != "ldobj") isStorage = new[] { "ldarg", "ldloc", "ldsfld", "ldelem" }.Any(name.StartsWith);
    }
}

// The compiler's helpers for inline arrays return an address within the one that they are given.
static bool PassesOn(MethodInfo method) => method.Name.StartsWith("InlineArray") || method.Name == "AsRef";

// A T that may be a class is tested for null before its address is taken.
static bool StartsCall(List<Instruction> code, int i) =>
    code[i].Code.Name!.StartsWith("ldloca")
    || (code[i + 1].Code == OpCodes.Box && code[i + 2].Code.FlowControl == FlowControl.Cond_Branch);

static IEnumerable<Type> Boxes(List<Instruction> code)
{
    for (var i = 0; i < code.Count; i++)
    {
        if (code[i].Operand is not Type type || !MayBeValue(type)) continue;
        var next = code[i + 1];
        // Every runtime folds a box that is only tested for null.
        var isTest = next.Code.FlowControl == FlowControl.Cond_Branch || next.Code == OpCodes.Ldnull;
        if (code[i].Code == OpCodes.Box && !isTest) yield return type;
        if (code[i].Code == OpCodes.Constrained && Inherits(type, (MethodInfo)next.Operand!)) yield return type;
    }
}

// The runtime boxes the receiver of a constrained call when the struct has no such method of its own.
static bool Inherits(Type type, MethodInfo method) =>
    !type.IsGenericParameter && !method.DeclaringType!.IsInterface
    && type.GetMethod(method.Name, [.. method.GetParameters().Select(each => each.ParameterType)])!.DeclaringType != type;
