import { writersOf } from '../../analysis/uses/writers';
import { displayName } from '../../semantics';
import { listed } from '../lost-writes/reports';
import type { Rule } from '../rule';

const MANY = 4;
const MOST_RELATED = 20;

export const manyWriters: Rule = {
  id: 'SL3007',
  name: 'many-writers',
  severity: 'none',
  docs: {
    summary: 'A field is assigned from four or more methods.',
    why: `Whatever must hold of the field, each of those methods has to keep true, and a wrong value may have come from any
of them. One method that owns the change is one place for a check, a log line or a breakpoint.`,
    example: `class Player
{
    int health;

    public void Hit() { health -= 10; }
    public void Fall() { health -= 25; }
    public void Heal() { health += 5; }
    public void Respawn() { health = 100; }
}
`,
    instead: `class Player
{
    int health;

    public void Hit() { SetHealth(health - 10); }
    public void Fall() { SetHealth(health - 25); }
    public void Heal() { SetHealth(health + 5); }
    public void Respawn() { SetHealth(100); }

    void SetHealth(int value) { health = System.Math.Clamp(value, 0, 100); }
}
`,
    notes: `It is off by default, since a counter or a cursor is rightly assigned in many places. Accessors count as methods,
and a lambda counts for the member that it lies in. Building a value does not count: the type's constructors and
initializers, object initializers, and assignments to a field of a local struct or an \`out\` parameter.`,
  },
  checkType(type, context) {
    for (const field of type.fields) {
      const { location } = field;
      if (field.isReadonly || field.isImplicit || location?.file !== context.file) continue;
      const writers = writersOf(field, MANY, context.analysis);
      if (writers.length === 0) continue;
      const names = [...new Set(writers.map(({ method }) => displayName(method)))];
      context.report({
        span: location,
        message: `\`${field.name}\` is assigned from ${writers.length} methods: ${listed(names)}.`,
        related: writers.slice(0, MOST_RELATED).map((writer) => ({
          location: writer.location,
          message: `\`${displayName(writer.method)}\` assigns \`${field.name}\``,
        })),
      });
    }
  },
};
