import { unityProfile } from '../../../server/metadata';
import { checkFix, checkRules } from '../../support/harness';

describe('SL1005 for a pinned box', () => {
  const method = (code) => `using System.Runtime.InteropServices;
    struct Status { public int Code; }
    unsafe class Device
    {
        Status last;
        [DllImport("device")] static extern void Exchange(IntPtr status);
        void Run(Status given) { ${code}\n }
    }`;
  const pin = (value, mark = true) =>
    `var pin = ${mark ? '[|' : ''}GCHandle.Alloc(${value}, GCHandleType.Pinned)${mark ? '|]' : ''};`;
  const ADDRESS = 'pin.AddrOfPinnedObject()';

  it('reports a write to the address that the original misses', () => {
    checkRules(
      'SL1005',
      method(`${pin('given')} {|related:Marshal.WriteInt32(${ADDRESS}, 9)|}; last.Code = {|related:given.Code|};`),
    );
    checkRules(
      'SL1005',
      method(`${pin('last')} var at = (Status*)${ADDRESS}; at->Code = 9; //~ changes a copy of last`),
    );
    checkRules('SL1005', method(`var status = new Status(); ${pin('status')} Exchange(${ADDRESS}); last = status;`));
  });

  it('is silent when the box is only sent, or is read back', () => {
    checkRules('SL1005', method(`${pin('given', false)} Exchange(${ADDRESS}); last = given;`));
    checkRules('SL1005', method(`${pin('last', false)} Marshal.WriteInt32(${ADDRESS}, 9); Exchange(${ADDRESS});`));
    checkRules('SL1005', method(`${pin('last', false)} Marshal.WriteInt32(${ADDRESS}, 9); last = (Status)pin.Target;`));
  });

  it('keeps the box in a variable', () => {
    const write = `Marshal.WriteInt32(${ADDRESS}, 9);`;
    checkFix(
      'SL1005',
      /^Keep the box/,
      method(`${pin('last', false)} ${write} pin.Free();`),
      method(`object box = last; ${pin('box', false)} ${write} last = (Status)box; pin.Free();`),
    );
  });
});

describe("SL1005 for a job's plain field", () => {
  const inMethod = (code) =>
    checkRules(
      'SL1005',
      `using Unity.Collections; using Unity.Jobs;
      struct Sum : IJob
      {
          public NativeArray<float> Values;
          public float Total, Scale;
          public float Mean => Total / Values.Length;
          public void Execute() { Total += Values[0] * Scale; Values[0] = 0; }
      }
      class Runner { Sum kept; void Run(Sum job) { ${code}\n } }`,
      { references: [unityProfile()] },
    );

  it('reports a read after the job has run', () => {
    inMethod(
      '{|related:job.Schedule()|}.Complete(); Console.Write([|job.Total|]); //~ Execute changes Total on a copy of job',
    );
    inMethod('kept.Run(); Console.Write([|kept.Mean|]);');
  });

  it('is silent for containers, inputs, a direct call and a new value', () => {
    inMethod('job.Schedule().Complete(); Console.Write(job.Values[0] + job.Scale); job.Run();');
    inMethod('job.Execute(); Console.Write(job.Total);');
    inMethod('job.Run(); job.Total = 1; Console.Write(job.Total);');
  });
});
