// Nullable<T>.Value is a property, so it returns a copy.
// Run() => "bug=2 fine=9"
namespace Wild.Case20
{
    public struct Extent
    {
        public int Far;
        public void Cover(int point) { if (point > Far) Far = point; }
    }

    public static class Survey
    {
        public static Extent? BrokenMeasure(int[] points)
        {
            Extent? all = null;
            foreach (int point in points)
            {
                if (all == null) all = new Extent { Far = point };
                else all.Value.Cover(point); // BUG
            }
            return all;
        }

        public static Extent? Measure(int[] points)
        {
            Extent? all = null;
            foreach (int point in points)
            {
                Extent grown = all ?? new Extent { Far = point };
                grown.Cover(point); // FINE
                all = grown;
            }
            return all;
        }
    }

    public static class Demo
    {
        public static string Run()
        {
            int[] points = { 2, 9 };
            return $"bug={Survey.BrokenMeasure(points).Value.Far} fine={Survey.Measure(points).Value.Far}";
        }
    }
}
