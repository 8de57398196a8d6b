import { fixesOfLoss } from '../../fixes/repairs';
import type { Rule } from '../rule';
import { unreadReport, variableVerdictsIn } from './unread-report';

const example = (ending: string): string => `using System.Collections.Generic;

struct Bullet { public float Life; }

class Gun
{
    readonly List<Bullet> bullets = new List<Bullet>();

    public void Age(int i, float dt)
    {
        Bullet bullet = bullets[i];
        bullet.Life -= dt;
        if (bullet.Life <= 0) bullets.RemoveAt(i);${ending}
    }
}
`;

export const forgottenWriteBack: Rule = {
  id: 'SL1009',
  name: 'forgotten-write-back',
  severity: 'warning',
  needsWholeBody: true,
  docs: {
    summary:
      'A copy of stored state is changed, read and dropped, and the evidence says that the change was meant to last.',
    why: `The code seems to work, because it reads its own change. But the original never gets it, so the next run starts
from the old value: the timer never runs out, the cache never fills, the dice roll the same number.`,
    example: example(''),
    instead: example('\n        else bullets[i] = bullet;'),
    notes: `Much right code changes a copy and reads it, so the evidence is weighed, and a doubt means silence. The finding's related
locations show what spoke for it.

| For a bug | Example |
| --- | --- |
| A counter, timer or sum is stepped, or a call makes the change | \`t.Left -= dt;\` \`t.Tick(dt);\` |
| The copy is of an element, or of what was returned by \`ref\` | \`var b = bullets[i];\` |
| The changed value decides what happens, or only an assertion reads it | \`if (t.Done) Fire();\` |
| An object is made on first use and then filled | \`b.Seen ??= new(); b.Seen.Add(x);\` |
| A value is compared and then remembered | \`if (s.Version != v) s.Version = v;\` |
| The copy is reset, or filled field by field | \`keys = default; keys.Left = true;\` |
| A value is drawn from a generator, or the operation is atomic | \`dice.Next()\` |
| Another change to the copy is never read | \`c.Hits++; Log(c.Hits); c.Seen = true;\` |
| The original's field is read later, here or in a caller | \`Skip(reader); reader.ReadByte();\` |
| A caller keeps what it passes, or has it by \`ref\` itself | \`Weigh(brains[i]);\` |
| The method is named for the change | \`int ReadId(Reader reader)\` |
| No other such change to the field reaches stored state | nothing else counts \`Left\` down |

| Against | Example |
| --- | --- |
| The changed copy is used whole, or goes into another struct of its kind | \`var p = pos; p.Y = 0; Draw(p);\` |
| It is a vector, a rectangle or the like | \`v.Y = 0; speed = v.Length();\` |
| It is a second variable, or a copy of read-only storage | \`var next = current;\` |
| A parameter is assigned like a local | \`header.Size -= 8;\` |
| The copy is there to be passed by \`ref\` | \`var size = Size; Align(ref size, ref total);\` |
| The copy keeps a running total | \`at[i] = next.Bytes; next.Bytes += size;\` in a loop |
| A reader looks ahead | \`var scout = reader; scout.Read();\` |
| Names announce a dry run | \`trial\`, \`combined\`, \`CanAfford\`, \`Peek\` |
| No caller looks at its struct again | \`Show(new Style());\` |
| The change is undone, or the original is replaced next | \`pen.Depth++; … pen.Depth--;\` |

So a forgotten write-back goes unreported where the copy is also passed on whole. \`Aim\` below may have lost its
\`bullets[i] = b;\`, but it is right as it stands if it only draws a preview:

\`\`\`csharp
void Aim(int i, float dt) { var b = bullets[i]; b.Position += b.Speed * dt; Draw(b); }
\`\`\`

The fixes are those of [SL1004](SL1004.md).`,
  },
  checkBody(body, context) {
    for (const verdict of variableVerdictsIn(body, context, 'lost')) {
      const { loss } = verdict;
      if (loss.firstRead)
        context.report({ ...unreadReport(verdict, context.file), fixes: () => fixesOfLoss(loss, body, context) });
    }
  },
};
