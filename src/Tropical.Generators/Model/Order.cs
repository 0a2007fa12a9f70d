namespace Tropical.Generators.Model;

/// <summary>Dictionary order on lists.</summary>
internal static class Order
{
    public static int Compare<T>(IReadOnlyList<T> a, IReadOnlyList<T> b)
        where T : IComparable<T> => Compare(a, b, static (x, y) => x.CompareTo(y));

    public static int Compare<T>(IReadOnlyList<T> a, IReadOnlyList<T> b, Comparison<T> compare)
    {
        for (int i = 0; i < a.Count && i < b.Count; i++)
        {
            if (compare(a[i], b[i]) is not 0 and int order)
            {
                return order;
            }
        }

        return a.Count.CompareTo(b.Count);
    }
}
