// Nothing here can be made to lose a write that matters.
class Decoys
{
    struct Handle
    {
        public int[] Cells;
        public int Hash;
        public void Bump() => Cells[0]++;
        public override int GetHashCode() => Hash = 7;
    }

    Handle handle = new() { Cells = new int[1] };

    static void Bump(ref Handle target) => target.Cells[0]++;

    static void Forget(ref Handle target) => target.Hash = 0;

    public int Run()
    {
        handle.Bump();
        ref var alias = ref handle;
        alias.Bump();
        Bump(ref alias);
        var unread = handle;
        Forget(ref unread);
        return handle.Cells[0] + handle.GetHashCode();
    }
}
