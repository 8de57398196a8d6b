import { checkMembers } from './helpers';

const named = (name: string) => ({ kind: 'named', name, args: [] });
const INT = named('System.Int32');
const member = { accessibility: 'public', typeParameters: [], attributes: [], refKind: 'none' };

const field = (name: string, type = INT, isReadonly = false) => ({
  ...member,
  accessibility: 'private',
  name,
  type,
  isReadonly,
});

function method(name: string, returns = 'System.Void', parameters: object[] = [], isReadonly = false) {
  return {
    ...member,
    name,
    isReadonly,
    returnType: named(returns),
    parameters: parameters.map((each) => ({ name: 'x', refKind: 'none', type: INT, ...each })),
  };
}

const methods = [
  method('Add', 'System.Void', [{}]),
  method('Total', 'System.Int32'),
  method('Check', 'System.Void', [], true),
  method('Split', 'System.Void', [{ refKind: 'out' }]),
  method('Print', 'System.Void', [{ type: named('System.IO.TextWriter') }]),
];
const level = {
  ...member,
  name: 'Level',
  form: 'property',
  type: INT,
  parameters: [],
  getter: method('get_Level', 'System.Int32'),
  setter: method('set_Level', 'System.Void', [{}]),
};

const fieldsByType = {
  Meter: [field('count')],
  Native: [field('count'), field('data', named('System.IntPtr'))],
  Shared: [field('count'), field('owner', named('System.Object'))],
  Ticket: [field('m_Id')],
  Fixed: [field('count', INT, true)],
};

/** Declarations with no bodies. The structs have the same members, and differ in their fields. */
const assembly = {
  name: 'Meters',
  isReferenceAssembly: true,
  internalsVisibleTo: [],
  namespaces: [''],
  typeNames: () => Object.keys(fieldsByType),
  findType: (namespace: string, name: string) => types.find((type) => namespace === '' && type.name === name),
  extensionContainers: () => [],
};
const types: { name: string }[] = Object.entries(fieldsByType).map(([name, fields]) => ({
  ...member,
  assembly,
  namespace: '',
  name,
  kind: 'struct',
  baseType: named('System.ValueType'),
  layout: { kind: 'sequential', pack: 0, size: 0 },
  interfaces: [],
  nestedTypes: [],
  extensionBlocks: [],
  fields,
  methods,
  properties: [level],
}));

const check = (members: string) => void checkMembers(members, { references: [assembly as never] });

describe('SL1007 on a reference assembly', () => {
  it('reports a void method on a copy', () =>
    check(
      'readonly Meter m; void M() { {|SL1007:m.Add(1)|}; } //~ Add most likely changes a copy, because m is a readonly field',
    ));

  it('reports a setter whose change is not read', () =>
    check(
      'void M(List<Meter> l) { var a = l[0]; {|SL1007:a.Level = 1|}; var b = l[0]; b.Level = 1; Log.Write(b.Total()); }',
    ));

  it('is silent for a member that is readonly or has another way to answer', () =>
    check('readonly Meter m; void M() { m.Total(); m.Check(); m.Split(out _); m.Print(Console.Out); }'));

  it('is silent for a struct that may be a handle', () =>
    check('void M(in Native a, in Shared b, in Ticket c, in Fixed d) { a.Add(1); b.Add(1); c.Add(1); d.Add(1); }'));
});
