class Assigned
{
    struct Size { public int Width; }

    Size size;

    public int Run()
    {
        size.Width = 1;
        return size.Width;
    }
}
