namespace Tropical.Generators.Model;

/// <summary>The two choices that tell the four semifields apart.</summary>
internal readonly record struct Semifield(bool IsMax, bool IsTimes)
{
    public bool IsMaxPlus => IsMax && !IsTimes;

    public double Zero =>
        !IsMax ? double.PositiveInfinity
        : IsTimes ? 0
        : double.NegativeInfinity;

    public int One => IsTimes ? 1 : 0;

    /// <summary>From the number of a member of the runtime's enum.</summary>
    public static Semifield? From(int member) => member is >= 0 and < 4 ? new(member % 2 == 0, member >= 2) : null;

    /// <summary>Whether a is above b in this semifield's order.</summary>
    public bool Above(double a, double b) => IsMax ? a > b : a < b;

    public override string ToString() => (IsMax ? "Max" : "Min") + (IsTimes ? "Times" : "Plus");
}
