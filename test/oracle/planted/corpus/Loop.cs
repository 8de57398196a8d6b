class Loop
{
    struct Spark
    {
        public int Age;
        public void Grow(int by) => Age += by;
    }

    readonly Spark[] sparks = new Spark[2];

    public int Run()
    {
        for (var i = 0; i < sparks.Length; i++) sparks[i].Grow(i);
        return sparks[1].Age;
    }
}
