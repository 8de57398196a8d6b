class Field
{
    struct Clock
    {
        public int Ticks;
        public void Tick() => Step();
        void Step() => Ticks++;
    }

    Clock clock = new();

    public int Run()
    {
        clock.Tick();
        return clock.Ticks;
    }
}
