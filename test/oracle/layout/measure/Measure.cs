// Prints, as JSON, how this runtime lays out types.
//   measure subjects ASSEMBLY   the parameter type of each method of its class `Subjects`
//   measure library             the base library's public structs that are not generic
//   measure collections         what 1,000 elements take in an array, a List<T> and an ArrayList
using System.Collections;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;

object results = args[0] switch
{
    "subjects" => Assembly.LoadFrom(args[1]).GetType("Subjects")!
        .GetMethods(BindingFlags.Public | BindingFlags.Static)
        .Select(method => Measure(method.Name, method.GetParameters()[0].ParameterType)),
    "library" => LibraryStructs().Select(type => Measure(type.FullName!, type)),
    _ => new[] { Collections<byte>(), Collections<(int, int, int)>(), Collections<(string, long, bool)>() },
};
Console.Write(JsonSerializer.Serialize(results, JsonSerializerOptions.Web));

static IEnumerable<Type> LibraryStructs() =>
    Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "*.dll")
        .Select(Path.GetFileNameWithoutExtension)
        .Where(name => name!.StartsWith("System.") || name.StartsWith("Microsoft."))
        .Where(name => !name!.Contains(".Native"))
        .SelectMany(name => Assembly.Load(name!).GetExportedTypes())
        .Where(type => type.IsValueType && !type.IsGenericType && type != typeof(void));

static object Measure(string name, Type type) => new
{
    Name = name,
    Size = RuntimeHelpers.SizeOf(type.TypeHandle),
    HeapSize = type.IsByRefLike ? (long?)null : Allocated(() => RuntimeHelpers.GetUninitializedObject(type)),
    Fields = FieldsOf(type).Select(field => new
    {
        Name = field.Name.StartsWith('<') ? field.Name[1..field.Name.LastIndexOf('>')] : field.Name,
        Offset = OffsetOf(field),
        Size = field.FieldType.IsValueType ? RuntimeHelpers.SizeOf(field.FieldType.TypeHandle) : IntPtr.Size,
    }),
};

static IEnumerable<FieldInfo> FieldsOf(Type? type)
{
    if (type is null || type.IsPrimitive || type.IsEnum) return [];
    var flags = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
    return FieldsOf(type.BaseType).Concat(type.GetFields(flags).OrderBy(field => field.MetadataToken));
}

// Takes the field's address in an instance that would lie at some valid address. Nothing is read from there.
static int OffsetOf(FieldInfo field)
{
    var method = new DynamicMethod("Offset", typeof(nint), [typeof(nint)], restrictedSkipVisibility: true);
    var il = method.GetILGenerator();
    il.Emit(OpCodes.Ldarg_0);
    il.Emit(OpCodes.Ldflda, field);
    il.Emit(OpCodes.Conv_U);
    il.Emit(OpCodes.Ret);
    nint start = Marshal.AllocHGlobal(64);
    nint address = method.CreateDelegate<Func<nint, nint>>()(start);
    Marshal.FreeHGlobal(start);
    return (int)(address - start) - (field.DeclaringType!.IsValueType ? 0 : IntPtr.Size);
}

// The first call may fill caches, so the second one counts.
static long Allocated(Func<object?> make)
{
    make();
    long before = GC.GetAllocatedBytesForCurrentThread();
    object? made = make();
    long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
    GC.KeepAlive(made);
    return bytes;
}

static object Collections<T>() where T : struct
{
    const int Count = 1000;
    List<T> list = [];
    ArrayList boxes = [];
    for (int i = 0; i < Count; i++)
    {
        list.Add(default);
        boxes.Add(default(T));
    }
    return new
    {
        Size = Unsafe.SizeOf<T>(),
        Array = Allocated(() => new T[Count]),
        List = Allocated(() => new List<T>(list.Capacity)),
        ArrayList = Allocated(() => new ArrayList(boxes.Capacity)),
    };
}
