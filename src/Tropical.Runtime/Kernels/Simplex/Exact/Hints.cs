namespace Tropical.CompilerServices;

/// <summary>
/// The rows at which the search in doubles stopped. They are usually the right ones or nearly so, so the exact search
/// tries them first.
/// </summary>
internal sealed class Hints
{
    private const int Most = ExactCut.MostCoordinates + 1;

    private readonly Arena arena;
    private readonly Citation[] origins = new Citation[Most];
    private readonly double[] points = new double[Most * ExactCut.MostCoordinates];

    /// <summary>The instance of each, or −1 until that is on the tape.</summary>
    private readonly int[] instances = new int[Most];
    private readonly ExactCut[] rows = new ExactCut[Most];
    private readonly Probe probe = new();

    public Hints(Arena arena)
    {
        this.arena = arena;
        for (int i = 0; i < Most; i++)
        {
            rows[i] = new();
        }
    }

    public int Count { get; private set; }

    public void Clear() => Count = 0;

    public void Add(Cut row, int coordinates)
    {
        for (int k = 0; k < coordinates; k++)
        {
            points[(Count * coordinates) + k] = double.IsFinite(row.Seen(k)) ? row.Seen(k) : 0;
        }

        (origins[Count], instances[Count]) = (row.Origin, -1);
        Count++;
    }

    /// <summary>Whether some of them are pieces of an instance.</summary>
    public bool Match(Citation origin, int instance)
    {
        bool matches = false;
        for (int i = 0; i < Count; i++)
        {
            if (origins[i].Is(origin))
            {
                (instances[i], matches) = (instance, true);
            }
        }

        return matches;
    }

    /// <summary>Finds their exact rows.</summary>
    public void Bind(TapeReader reader, int coordinates)
    {
        probe.Bind(arena, coordinates);
        DyadicVector point = probe.Numerators;
        for (int i = 0; i < Count; i++)
        {
            using Arena.Scope scope = arena.Open();
            for (int k = 0; k < coordinates; k++)
            {
                point[k] = arena.Number(points[(i * coordinates) + k]);
            }

            probe.Finish(arena.Number(1), isRay: false);
            rows[i].Bind(arena, coordinates);
            if (instances[i] >= 0)
            {
                reader.Cut(instances[i], probe, rows[i]);
            }
        }
    }

    public bool TryCopy(int hint, ExactCut row)
    {
        if (instances[hint] >= 0)
        {
            rows[hint].CopyTo(row);
        }

        return instances[hint] >= 0;
    }

    public bool TryFindViolated(Probe at, ExactCut row)
    {
        for (int i = Count - 1; i >= 0; i--)
        {
            using Arena.Scope scope = arena.Open();
            if (instances[i] >= 0 && at.Evaluate(rows[i]).Sign > 0)
            {
                return TryCopy(i, row);
            }
        }

        return false;
    }
}
