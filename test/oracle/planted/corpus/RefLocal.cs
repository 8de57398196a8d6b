class RefLocal
{
    struct Bullet { public int Life; }

    readonly Bullet[] bullets = new Bullet[1];

    public int Run()
    {
        ref var bullet = ref bullets[0];
        bullet.Life += 1;
        return bullets[0].Life;
    }
}
