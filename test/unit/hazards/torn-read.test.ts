import { checkRules } from '../../support/harness';

const inClass = (members, options = {}) =>
  checkRules(
    'SL5005',
    `struct Quote { public long Bid, Ask; public long Spread => Ask - Bid; }
    class Board
    {
        readonly object gate = new();
        Quote latest;
        long ticks;
        public void Publish(Quote quote) { lock (gate) { latest = quote; ticks++; } }
        ${members}
    }`,
    options,
  );

describe('SL5005 torn-read', () => {
  it('reports a read of the whole, or of several fields at once', () => {
    inClass('public Quote Peek() => [|latest|]; //~ latest takes 16 B and is written under lock (gate)');
    inClass('public long Spread() => [|latest.Spread|];');
    inClass(
      'public Quote Best { get; private set; } public void Set() { lock (gate) Best = latest; } public Quote Get() => [|Best|];',
    );
  });

  it('goes by the size of a pointer', () => {
    inClass('public long Ticks => ticks;');
    inClass('public long Ticks => [|ticks|];', { options: { pointerBytes: 4 } });
  });

  it('is silent under the lock, for one field, and when writes are not all locked', () => {
    inClass(`public Board() { latest = default; Console.WriteLine(latest); }
      public long Bid => latest.Bid;
      public Quote Read() { lock (gate) return Inner(); }
      Quote Inner() => latest;
      public Quote Entered() { System.Threading.Monitor.Enter(gate); return latest; }`);
    inClass('public void Reset() { latest = default; } public Quote Peek() => latest;');
  });
});
