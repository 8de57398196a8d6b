using System.Reflection;
using System.Reflection.Emit;

/// <summary>The operand is a member, a type or the number of a local; others are left out.</summary>
record Instruction(OpCode Code, object? Operand)
{
    static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value);

    public static List<Instruction> Decode(MethodBase method, MethodBody body)
    {
        var bytes = body.GetILAsByteArray()!;
        var typeArguments = method.DeclaringType!.GetGenericArguments();
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        var code = new List<Instruction>();
        for (var at = 0; at < bytes.Length;)
        {
            var opCode = Codes[bytes[at] == 0xFE ? (short)(0xFE00 | bytes[at + 1]) : bytes[at]];
            var start = at + opCode.Size;
            var end = start + SizeOfOperand(opCode, bytes, start);
            object? operand = opCode.OperandType switch
            {
                OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType =>
                    method.Module.ResolveMember(BitConverter.ToInt32(bytes, start), typeArguments, methodArguments),
                OperandType.ShortInlineVar => (int)bytes[start],
                _ => opCode.Name is [_, _, 'l', 'o', 'c', '.', var digit] ? digit - '0' : null,
            };
            code.Add(new Instruction(opCode, operand));
            at = end;
        }
        return code;
    }

    static int SizeOfOperand(OpCode code, byte[] bytes, int start) => code.OperandType switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(bytes, start),
        _ => 4,
    };
}
