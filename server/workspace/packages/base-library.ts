const SYSTEM_PARTS = [
  'AppContext|Buffers|Console|Core|Data|Data\\.Common|Data\\.DataSetExtensions|Drawing\\.Primitives|Dynamic\\.Runtime|Formats\\.Asn1',
  'Collections(\\..*)?|ComponentModel(\\.(Annotations|Primitives|TypeConverter))?|Globalization(\\..*)?',
  'Diagnostics\\.(Contracts|Debug|DiagnosticSource|Process|StackTrace|Tools|TraceSource|Tracing)',
  'IO(\\.(Compression|FileSystem|MemoryMappedFiles|Pipelines|Pipes)(\\..*)?)?|Linq(\\.(Expressions|Parallel|Queryable))?',
  'Memory|Net\\.(Http|Http\\.Json|NameResolution|Primitives|Requests|Security|Sockets)|Numerics(\\.Vectors)?|ObjectModel',
  'Reflection(\\.(Emit.*|Extensions|Metadata|Primitives|TypeExtensions))?|Resources\\.ResourceManager',
  'Runtime(\\.(CompilerServices\\..*|Extensions|Handles|InteropServices.*|Loader|Numerics|Serialization.*))?',
  'Security\\.(AccessControl|Claims|Principal.*|Cryptography\\.(Algorithms|Cng|Csp|Encoding|OpenSsl|Primitives|X509Certificates))',
  'Text\\.(Encoding.*|Json|RegularExpressions)|Threading(\\.(Channels|Tasks.*|Thread|ThreadPool|Timer))?|ValueTuple|Xml(\\..*)?',
];
const MICROSOFT_PARTS =
  'CSharp|VisualBasic|NETCore\\..*|NETFramework\\..*|Win32\\.(Primitives|Registry)|Bcl\\.(AsyncInterfaces|HashCode|Memory|Numerics|TimeProvider)';
const COVERED = new RegExp(
  `^(mscorlib|netstandard|NETStandard\\.Library|runtime\\..*|System|System\\.(${SYSTEM_PARTS.join('|')})|Microsoft\\.(${MICROSOFT_PARTS}))$`,
  'i',
);

/** Whether a package or assembly of this name holds only what the bundled base library has already. */
export function isInBaseLibrary(name: string): boolean {
  return COVERED.test(name);
}
