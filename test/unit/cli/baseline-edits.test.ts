import assert from 'node:assert/strict';
import { Random } from '../../oracle/support/random';
import { COUNTER, useFolders, type DiskWorkspace } from '../../support/disk-workspace';
import { structlens } from './support';

const SEED = Number(process.env.SEED ?? 1);
const ROUNDS = 20;
const EDITS_A_ROUND = 4;

/** Each has one finding. Spaces stand wherever a formatter may break a line. */
const BUGS = [
  'first . Add ( ) ;',
  'second . Add ( ) ;',
  'list [ 0 ] . Add ( ) ;',
  'list [ 1 ] . N = 2 ;',
  'if ( list . Count > 3 ) { Shared . Add ( ) ; }',
  'Run ( ( ) => { list [ 2 ] . Add ( ) ; } ) ;',
];
const HARMLESS = ['Run ( null ) ;', 'list . TrimExcess ( ) ;', 'if ( first . N > 0 ) { list . Reverse ( ) ; }'];
const FIELDS = `readonly Counter first, second; Counter Shared { get; set; }
System.Collections.Generic.List<Counter> list; void Run(System.Action action) { }`;
const GAPS = ['', '', '', ' ', '  ', '\t', '\n', '\n      ', ' /* why */ ', ' // why\n'];

interface Method {
  readonly name: string;
  readonly parameters: string[];
  readonly statements: string[];
}

class Program {
  private readonly random = new Random(SEED);
  private made = 0;
  private readonly files = ['A', 'B', 'C'].map((type) => ({
    type,
    path: `${type}.cs`,
    methods: [this.newMethod(), this.newMethod(), this.newMethod()],
  }));
  /** The method and the statement that each `path:line` holds. */
  readonly lines = new Map<string, string>();

  /** Every bug, named as in `lines`. */
  bugs(): string[] {
    return this.files
      .flatMap(({ methods }) => methods)
      .flatMap(({ name, statements }) =>
        statements.filter((each) => BUGS.includes(each)).map((bug) => `${name} ${bug}`),
      );
  }

  edit(): void {
    const { random } = this;
    const file = random.pick(this.files);
    const { statements, parameters } = random.pick(file.methods);
    const insert = <T>(list: T[], ...items: T[]) => list.splice(random.below(list.length + 1), 0, ...items);
    const take = <T>(list: T[]) => list.splice(random.below(list.length), 1);
    random.pick([
      () => insert(statements, ...take(statements)),
      () => insert(file.methods, ...take(file.methods)),
      () => insert(statements, random.pick(HARMLESS)),
      () => insert(statements, random.pick(BUGS)),
      () => insert(statements, random.pick([...statements, ...HARMLESS])),
      () => insert(random.pick(file.methods).statements, ...take(statements)),
      () => take(statements),
      () => insert(file.methods, this.newMethod()),
      // A member that changes both its file and its parameters is a new one, so each file has one kind of change.
      () => (file.type === 'A' ? (file.path = `moved${this.made++}/A.cs`) : parameters.push(`int p${this.made++}`)),
    ])();
  }

  /** In a new layout each time. */
  write(folder: DiskWorkspace): void {
    const { random } = this;
    const laidOut = (code: string) => code.replace(/ /g, () => random.pick(GAPS));
    folder.remove('src');
    this.lines.clear();
    for (const { type, path, methods } of this.files) {
      const [open, close] = random.pick([
        ['namespace Game;', ''],
        ['namespace Game\n{', '}'],
      ]);
      const lines = `${open}\nclass ${type} {\n${FIELDS}`.split('\n');
      for (const { name, parameters, statements } of methods) {
        lines.push(...`void ${name}${laidOut(' ( ')}${parameters.join(laidOut(' , '))}) {`.split('\n'));
        for (const statement of statements) {
          for (const line of laidOut(statement).split('\n'))
            this.lines.set(`src/${path}:${lines.push(line)}`, `${name} ${statement}`);
        }
        lines.push('}');
      }
      folder.write(`src/${path}`, [...lines, '}', close].join(random.pick(['\n', '\r\n'])));
    }
  }

  private newMethod(): Method {
    const statements = Array.from({ length: this.random.below(5) }, () => this.random.pick([...BUGS, ...HARMLESS]));
    return { name: `M${this.made++}`, parameters: [], statements };
  }
}

/** What is left of `these` when each of `those` has taken one away. */
function minus(these: readonly string[], those: readonly string[]): string[] {
  const left = [...these];
  for (const each of those) if (left.includes(each)) left.splice(left.indexOf(each), 1);
  return left.sort();
}

describe('code that is edited, moved and reformatted under a baseline', () => {
  const folderOf = useFolders();

  it(`shows every new finding and no old one (seed ${SEED})`, async function () {
    this.timeout(120_000);
    const folder = folderOf({ 'Counter.cs': COUNTER });
    const program = new Program();
    let old: string[] = [];
    const seen = { fresh: 0, hidden: 0, gone: 0 };
    for (let round = 0; round < ROUNDS; round++) {
      if (round % 10 === 0) {
        program.write(folder);
        await structlens(folder.root, 'check --write-baseline old.json');
        old = program.bugs();
      }
      for (let edit = 0; edit < EDITS_A_ROUND; edit++) program.edit();
      program.write(folder);
      const { findings, baseline } = JSON.parse(
        (await structlens(folder.root, 'check --baseline old.json --format json')).stdout,
      );
      const [now, fresh] = [
        program.bugs(),
        findings.map(({ path, line }) => program.lines.get(`${path}:${line}`)).sort(),
      ];
      assert.deepEqual(
        { round, fresh, ...baseline },
        { round, fresh: minus(now, old), hidden: now.length - fresh.length, gone: minus(old, now).length },
      );
      seen.fresh += fresh.length;
      seen.hidden += baseline.hidden;
      seen.gone += baseline.gone;
    }
    assert.ok(Math.min(...Object.values(seen)) > 0, JSON.stringify(seen));
  });
});
