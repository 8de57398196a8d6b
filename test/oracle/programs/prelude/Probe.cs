global using System;
global using System.Collections.Generic;
global using System.Collections.Immutable;
global using System.Diagnostics.CodeAnalysis;
global using System.Linq;
global using System.Runtime.CompilerServices;
global using System.Runtime.InteropServices;
global using System.Threading;
global using System.Threading.Tasks;

/// <summary>Runs cases and prints what they observe.</summary>
public static class Probe
{
    /// <summary>Each case runs with both values, so that it takes every path.</summary>
    public static bool Flag;

    /// <summary>True, which no analyser may count on.</summary>
    public static bool Always = Environment.ProcessorCount > 0;

    static bool arrived;
    static readonly List<object> trace = [];

    /// <summary>Looks at the place that the case changes. Anything but its default value means that the change arrived.</summary>
    public static void See(object value)
    {
        arrived |= value is not (null or 0 or 0f or false);
        trace.Add(value);
    }

    /// <summary>Consumes a result.</summary>
    public static int Use(object value)
    {
        trace.Add(value is int or float or bool ? value : "-");
        return 0;
    }

    public static void Run(string name, Action run)
    {
        arrived = false;
        trace.Clear();
        foreach (var flag in new[] { true, false })
        {
            Flag = flag;
            run();
        }
        Console.WriteLine($"{name} {arrived} {string.Join(",", trace)}");
    }

    public static void Nothing() { }

    public static void Fail() => throw new InvalidOperationException();

    public static T Same<T>(T value) => value;
}
