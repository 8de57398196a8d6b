class RefParameter
{
    struct Cursor { public int Offset; }

    static void Skip(ref Cursor cursor) => cursor.Offset++;

    public int Run()
    {
        var cursor = new Cursor();
        Skip(ref cursor);
        return cursor.Offset;
    }
}
