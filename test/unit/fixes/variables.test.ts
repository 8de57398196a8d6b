import { fixes, offers, UNITY, withholds } from './support';

const host = (members: string) => `class Host { ${members} }`;
const change = (before: string, after: string) => `\n-${host(before)}\n+${host(after)}`;

describe('the fixes of a changed local', () => {
  it('prefers a ref local where the source is a variable', () => {
    const before = 'void Run(Cell[] cells) { var cell = cells[0]; cell.Bump(); }';
    offers('SL1004', ["Make 'cell' a 'ref' local", "Write 'cell' back to 'cells[0]'"], host(before));
    fixes(
      'SL1004',
      /'ref' local/,
      change(before, 'void Run(Cell[] cells) { ref var cell = ref cells[0]; cell.Bump(); }'),
    );
  });

  for (const [why, code] of Object.entries({
    'is captured': 'void Run(Cell[] cells) { var cell = cells[0]; Action act = () => cell.Bump(); act(); }',
    'lives in an async method':
      'async void Run(Cell[] cells) { var cell = cells[0]; cell.Bump(); await System.Threading.Tasks.Task.Yield(); }',
    'is assigned again':
      'void Run(Cell[] cells) { var cell = cells[0]; Console.Write(cell.N); cell = cells[1]; cell.Bump(); }',
    'points into a list that grows':
      'void Run(List<Cell> cells) { var cell = cells[0]; cells.Add(default); cell.Bump(); }',
  })) {
    it(`makes no ref local of one that ${why}`, () => withholds('SL1004', /'ref' local/, host(code)));
  }

  it('writes back once, after the last of several changes', () => {
    fixes(
      'SL1004',
      "Write 'cell' back to 'cells[i]'",
      `
 class Host
 {
     void Run(List<Cell> cells, int i)
     {
         var cell = cells[i];
         if (i > 0) cell.Bump();
         cell.Add(2); // Last.
+        cells[i] = cell;
         Console.WriteLine();
     }
 }`,
    );
  });

  it('writes back on each path that leaves', () => {
    fixes(
      'SL1004',
      /^Write/,
      change(
        'void Run(Body body, bool a) { var at = body.Position; if (a) { at.Bump(); return; } at.Add(2); }',
        'void Run(Body body, bool a) { var at = body.Position; if (a) { at.Bump(); body.Position = at; return; } at.Add(2); body.Position = at; }',
      ),
    );
  });

  it('keeps an index that moves on', () => {
    fixes(
      'SL1004',
      /^Write/,
      change(
        'int Run(List<Cell> cells, int i) { var cell = cells[i]; i++; cell.Bump(); return i; }',
        'int Run(List<Cell> cells, int i) { var index = i; var cell = cells[index]; i++; cell.Bump(); cells[index] = cell; return i; }',
      ),
    );
  });

  it('writes back an out variable and a pattern variable', () => {
    fixes(
      'SL1004',
      "Write 'cell' back to 'cells[key]'",
      change(
        'void Run(Dictionary<int, Cell> cells, int key) { if (cells.TryGetValue(key, out var cell)) cell.Bump(); }',
        'void Run(Dictionary<int, Cell> cells, int key) { if (cells.TryGetValue(key, out var cell)) { cell.Bump(); cells[key] = cell; } }',
      ),
    );
    fixes(
      'SL1004',
      "Write 'cell' back to 'box'",
      change(
        'public object box; void Run() { if (box is Cell cell) { cell.Bump(); } }',
        'public object box; void Run() { if (box is Cell cell) { cell.Bump(); box = cell; } }',
      ),
    );
  });

  it('writes back a value that is made when none is found', () => {
    const method = (last: string) =>
      `void Run(Dictionary<int, Cell> cells, int key) { if (!cells.TryGetValue(key, out var cell)) cell = new Cell(); cell.N++;${last} }`;
    fixes('SL1004', /^Write/, change(method(''), method(' cells[key] = cell;')));
  });

  it('does not write back a variable that is filled from two places', () => {
    withholds(
      'SL1004',
      undefined,
      host(
        'void Run(Dictionary<int, Cell> cells, bool other) { cells.TryGetValue(1, out var cell); if (other) cells.TryGetValue(2, out cell); cell.N++; }',
      ),
    );
  });

  it('stores a copy again where the store cannot move', () => {
    const method = (last: string) =>
      `void Run(Cell[] cells, bool hit) { var cell = new Cell(); cells[0] = cell; if (hit) { cell.Bump();${last} } }`;
    fixes('SL1004', /^Write/, change(method(''), method(' cells[0] = cell;')));
  });

  it('stores a new struct after its change', () => {
    fixes(
      'SL1004',
      "Store 'cell' after it is changed",
      change(
        'void Run(List<Cell> cells) { var cell = new Cell(); cells.Add(cell); cell.N = 1; cell.Bump(); }',
        'void Run(List<Cell> cells) { var cell = new Cell(); cell.N = 1; cell.Bump(); cells.Add(cell); }',
      ),
    );
  });
});

describe('the fixes of a loop variable', () => {
  const [REF, FOR] = ["Take 'cell' by 'ref'", "Use a 'for' loop that changes the elements"];
  const loop = (type: string, body = 'cell.Bump();') =>
    `void Run(${type} cells) { foreach (var cell in cells) ${body} }`;

  it('prefers ref for arrays and spans, and for for lists', () => {
    offers('SL1004', [REF, FOR], host(loop('Cell[]')));
    offers('SL1004', [REF, FOR], host(loop('Span<Cell>')));
    offers('SL1004', [FOR, REF], host(loop('List<Cell>')));
    offers('SL1003', [FOR], host(loop('List<Cell>', 'cell.N = 1;')), UNITY);
    withholds('SL1004', undefined, host(loop('IEnumerable<Cell>')));
  });

  it('takes elements by ref', () => {
    fixes(
      'SL1004',
      REF,
      change(loop('Cell[]'), 'void Run(Cell[] cells) { foreach (ref var cell in cells.AsSpan()) cell.Bump(); }'),
    );
    fixes(
      'SL1004',
      FOR,
      change(
        loop('Cell[]'),
        'void Run(Cell[] cells) { for (var i = 0; i < cells.Length; i++) { ref var cell = ref cells[i]; cell.Bump(); } }',
      ),
    );
  });

  it('counts through a list, and writes back before the loop goes on', () => {
    fixes(
      'SL1003',
      FOR,
      `
 class Host
 {
     void Run(List<Cell> cells, int i)
     {
-        foreach (Cell cell in cells)
+        for (var j = 0; j < cells.Count; j++)
         {
+            Cell cell = cells[j];
             // Clamp it.
             if (cell.N > i)
             {
                 cell.N = i;
+                cells[j] = cell;
                 continue;
             }
             cell.N++;
+            cells[j] = cell;
         }
     }
 }`,
    );
  });

  it('turns ForEach into a loop', () => {
    fixes(
      'SL1004',
      FOR,
      `
 class Host
 {
     void Run(List<Cell> cells)
     {
-        cells.ForEach(cell => cell.Bump());
+        for (var i = 0; i < cells.Count; i++)
+        {
+            var cell = cells[i];
+            cell.Bump();
+            cells[i] = cell;
+        }
     }
 }`,
    );
  });

  it('leaves a loop over a snapshot of a list that it adds to', () => {
    withholds(
      'SL1003',
      undefined,
      host('void Run(List<Cell> cells) { foreach (var cell in cells.ToList()) { cell.N = 1; cells.Add(default); } }'),
    );
  });
});
