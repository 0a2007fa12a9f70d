namespace Tropical.CompilerServices;

public ref partial struct Theorem<T, TSemifield>
{
    /// <summary>The entries that cannot hold together.</summary>
    public readonly Trail ConflictTrail() =>
        ConditionFails ? new(Part.Condition, 0, Part.Condition, [])
        : HasCycle ? new(Part.B, closure.FindCycle(), Part.B, closure.Parents)
        : Path(Part.H, Part.G, Keys(Part.H), Keys(Part.G));

    /// <summary>The entries that fix θ.</summary>
    public readonly Trail OptimumTrail(T theta)
    {
        if (theta == constant)
        {
            return new(Part.Constant, 0, Part.Constant, []);
        }

        (Part row, Part column) =
            theta == Dot(Part.H, Part.P) ? (Part.H, Part.P) : (Part.Q, theta == Dot(Part.Q, Part.G) ? Part.G : Part.P);
        return Path(row, column, Values(row), Values(column));
    }

    private readonly Trail Path(Part row, Part column, ReadOnlySpan<T> left, ReadOnlySpan<T> right)
    {
        T best = Rows<T, TSemifield>.Dot(left, right);
        int k = 0;
        while (Field<T, TSemifield>.Multiply(left[k], right[k]) != best)
        {
            k++;
        }

        return new(column, k, row, Parents(row));
    }
}
