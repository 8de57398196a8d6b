import { checkRules } from '../../support/harness';

const TYPES = `using System.Buffers; using System.IO; using System.Runtime.InteropServices;
struct Rental : IDisposable
{
    int[] buffer;
    public Rental(int size) { buffer = ArrayPool<int>.Shared.Rent(size); }
    public void Forget() { buffer = null; }
    public void Dispose() { if (buffer == null) return; ArrayPool<int>.Shared.Return(buffer); buffer = null; }
}
struct Reader : IDisposable { Stream stream; public void Dispose() { stream?.Dispose(); stream = null; } }`;
const inClass = (members) => void checkRules('SL5002', `${TYPES} class Use { Rental kept; ${members}\n }`);
const inMethod = (code) => inClass(`void Run(bool flag) { ${code}\n }`);

describe('SL5002 released-twice', () => {
  for (const code of [
    'var a = new Rental(1); var {|related:b = a|}; {|related:a.Dispose()|}; [|b.Dispose()|]; //~ Dispose resets buffer only in the one',
    'var a = new Rental(1); var b = a; var c = b; c.Dispose(); [|a.Dispose()|];',
    'using var a = new Rental(1); var b = a; [|b.Dispose()|];',
    'var b = kept; try { b.Dispose(); } finally { [|kept.Dispose()|]; }',
    'var a = GCHandle.Alloc(this); var b = a; a.Free(); if (b.IsAllocated) [|b.Free()|];',
  ]) {
    it(`reports ${code}`, () => inMethod(code));
  }

  for (const code of [
    'var a = new Rental(1); a.Dispose(); a.Dispose();',
    'var a = new Rental(1); ref var b = ref a; a.Dispose(); b.Dispose();',
    'var a = new Rental(1); a.Dispose(); var b = a; b.Dispose(); a.Dispose();',
    'var a = new Rental(1); var b = a; a = default; a.Dispose(); b.Dispose();',
    'using var a = new Rental(1); var b = a; a.Forget(); b.Dispose();',
    'var b = kept; kept = new Rental(2); b.Dispose(); kept.Dispose();',
    'var a = new Rental(1); var b = a; if (flag) a.Dispose(); else b.Dispose();',
    'var a = new Rental(1); var b = a; if (flag) a.Dispose(); if (!flag) b.Dispose();',
    'var a = new Reader(); var b = a; a.Dispose(); b.Dispose();',
  ]) {
    it(`is silent for ${code}`, () => inMethod(code));
  }

  it('reports the release of an argument that its caller releases too', () => {
    inClass(`void Run() { using var a = new Rental(1); Finish({|related:a|}); }
      void Finish(Rental r) => [|r.Dispose()|]; //~ r is a copy of an argument that Run releases again`);
    inClass('void Run(Rental a) { kept = a; Finish(a); kept.Dispose(); } void Finish(Rental r) => [|r.Dispose()|];');
    inClass(`void Run() { var a = new Rental(1); Finish(a); a = new Rental(2); if (!TryFinish(a, true)) a.Dispose(); }
      void Finish(Rental r) => r.Dispose();
      bool TryFinish(Rental r, bool may) { if (may) r.Dispose(); return may; }`);
  });
});
