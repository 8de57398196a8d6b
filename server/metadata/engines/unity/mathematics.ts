/** Unity.Mathematics, whose vectors and matrices follow one pattern. */

const AXES = ['x', 'y', 'z', 'w'];
const SIZES = [2, 3, 4];
const NUMBERS = ['float', 'double', 'int', 'uint'];
const ARITHMETIC = 'op_Addition|op_Subtraction|op_Multiply|op_Division|op_Modulus';
const COMPARISONS = 'op_LessThan|op_LessThanOrEqual|op_GreaterThan|op_GreaterThanOrEqual';
/** The element types that convert to each one without a cast. */
const WIDENS_FROM: Readonly<Record<string, readonly string[]>> = {
  float: ['int', 'uint'],
  double: ['int', 'uint', 'float'],
};

/** Every way to pick `length` of the axes. */
function swizzles(axes: readonly string[], length: number): string[] {
  return length === 0 ? [''] : swizzles(axes, length - 1).flatMap((start) => axes.map((axis) => start + axis));
}

function swizzleProperties(element: string, axes: readonly string[]): string[] {
  return SIZES.flatMap((length) => {
    const all = swizzles(axes, length);
    const repeats = (name: string): boolean => /(.).*\1/.test(name);
    const settable = all.filter((name) => !repeats(name));
    const getters = `get ${element}${length} ${all.filter(repeats).join(', ')}`;
    return settable.length > 0 ? [getters, `prop ${element}${length} ${settable.join(', ')}`] : [getters];
  });
}

/** The parameter lists that make up `size` components from scalars and shorter vectors. */
function compositions(element: string, size: number): string[][] {
  if (size === 0) return [[]];
  const firsts = [1, ...SIZES].filter((first) => first <= size);
  return firsts.flatMap((n) => compositions(element, size - n).map((rest) => [n > 1 ? element + n : element, ...rest]));
}

function operators(result: string, names: string, element: string): string {
  return ['$, $', `$, ${element}`, `${element}, $`].map((list) => `static ${result} ${names}(${list})`).join('; ');
}

function vector(element: string, size: number): string {
  const axes = AXES.slice(0, size);
  const members = [
    `field ${element} ${axes.join(', ')}; prop ${element} this[int index]; bool Equals($ rhs)`,
    `new(${element} v); static $ op_Implicit(${element} v)`,
    ...compositions(element, size).map((list) => `new(${list.join(', ')})`),
    ...swizzleProperties(element, axes),
    operators(`bool${size}`, 'op_Equality|op_Inequality', element),
  ];
  if (element !== 'bool') {
    members.push(operators('$', ARITHMETIC, element), operators(`bool${size}`, COMPARISONS, element));
    members.push('static readonly field $ zero; static $ op_UnaryNegation|op_Increment|op_Decrement($ val)');
    for (const other of NUMBERS.filter((each) => each !== element)) {
      const conversion = WIDENS_FROM[element]?.includes(other) ? 'op_Implicit' : 'op_Explicit';
      members.push(`new(${other}${size} v); static $ ${conversion}(${other}${size} v)`);
    }
  }
  if (element === 'float') members.push(`static $ op_Implicit(Vector${size} v); static Vector${size} op_Implicit($ v)`);
  return `struct ${element}${size} : IEquatable<$>\n  ${members.join('\n  ')}`;
}

function matrix(rows: number, columns: number): string {
  const names = AXES.slice(0, columns).map((_, i) => `c${i}`);
  return `struct float${rows}x${columns} : IEquatable<$>
  field float${rows} ${names.join(', ')}; new(${names.map((name) => `float${rows} ${name}`).join(', ')})
  bool Equals($ rhs); static readonly field $ ${rows === columns ? 'zero, identity' : 'zero'}; ${operators('$', ARITHMETIC, 'float')}`;
}

function functions(suffix: string): string {
  const [real, whole] = [`float${suffix}`, `int${suffix}`];
  return `${real} abs|sqrt|rsqrt|sin|cos|tan|asin|acos|atan|exp|log|floor|ceil|round|frac|sign|saturate(${real} x)
  ${real} radians|degrees(${real} x); ${real} min|max|pow|atan2|step|fmod(${real} x, ${real} y)
  ${real} clamp|lerp|unlerp|smoothstep|mad(${real}, ${real}, ${real}); ${real} select(${real}, ${real}, bool)
  float length|lengthsq(${real} x); float dot|distance|distancesq(${real} x, ${real} y)
  ${whole} abs(${whole} x); ${whole} min|max(${whole} x, ${whole} y); ${whole} clamp(${whole}, ${whole}, ${whole})`;
}

function vectorFunctions(size: number): string {
  const type = `float${size}`;
  return `${functions(String(size))}
  ${type} normalize(${type} x); ${type} normalizesafe(${type} x, ${type} defaultvalue=); ${type} lerp(${type}, ${type}, float)
  ${type} reflect(${type} i, ${type} n); float csum|cmin|cmax(${type} x); bool any|all(bool${size} x)
  ${type} mul(${type}x${size} a, ${type} b); ${type}x${size} mul(${type}x${size} a, ${type}x${size} b)
  ${type}x${size} transpose|inverse(${type}x${size} m)`;
}

/** Every draw advances `state`, so a generator on a copy repeats itself. */
function draws(element: string): string[] {
  return ['', ...SIZES].flatMap((size) => {
    const type = element + size;
    const name = `Next${element === 'uint' ? 'UInt' : element[0].toUpperCase() + element.slice(1)}${size}`;
    const lists = element === 'bool' ? [''] : ['', `${type} max`, `${type} min, ${type} max`];
    return lists.map((list) => `${type} ${name}(${list}) -> state`);
  });
}

export function mathematics(): string {
  const elements = [...NUMBERS, 'bool'];
  return `
${elements.flatMap((element) => SIZES.map((size) => vector(element, size))).join('\n')}
${SIZES.flatMap((rows) => SIZES.map((columns) => matrix(rows, columns))).join('\n')}

struct half
  field ushort value; new(float v); static float op_Implicit($ d); static $ op_Explicit(float v)

struct quaternion : IEquatable<$>
  field float4 value; new(float x, float y, float z, float w); new(float4 value); bool Equals($ x)
  static readonly field $ identity; static $ op_Implicit(Quaternion q); static Quaternion op_Implicit($ q)
  static $ AxisAngle(float3 axis, float angle); static $ RotateX|RotateY|RotateZ(float angle)
  static $ Euler(float3 xyz, ? order=); static $ Euler(float x, float y, float z, ? order=)
  static $ LookRotation|LookRotationSafe(float3 forward, float3 up)

struct RigidTransform
  field quaternion rot; field float3 pos; new(quaternion rotation, float3 translation); static readonly field $ identity

struct Random
  field uint state; new(uint seed); static $ CreateFromIndex(uint index)
  void InitState(uint seed=) -> state
  ${elements.flatMap(draws).join('\n  ')}
  float2 NextFloat2Direction() -> state; float3 NextFloat3Direction() -> state
  double2 NextDouble2Direction() -> state; double3 NextDouble3Direction() -> state
  quaternion NextQuaternionRotation() -> state

pure static class math
  readonly field float PI, E, EPSILON, INFINITY
  ${functions('')}
  ${SIZES.map(vectorFunctions).join('\n  ')}
  float3 cross(float3 x, float3 y); float3 up|down|left|right|forward|back(); float3 forward(quaternion q)
  float3 mul|rotate(quaternion q, float3 v); float3 transform|rotate(float4x4 a, float3 b)
  quaternion mul(quaternion a, quaternion b); quaternion inverse|conjugate|normalize(quaternion q)
  quaternion slerp|nlerp(quaternion q1, quaternion q2, float t); void sincos(float x, out float s, out float c)
`;
}
