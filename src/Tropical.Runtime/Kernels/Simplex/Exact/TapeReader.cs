namespace Tropical.CompilerServices;

/// <summary>The value of a node in doubles.</summary>
/// <param name="Error">A bound on how far that is from its exact value.</param>
/// <param name="Allowance">How far the allowances of the data can move it.</param>
internal record struct Estimate(double Value, double Error, double Allowance)
{
    /// <summary>At a kink, the side that is attained: the sign inside bars, or the node that is greatest.</summary>
    public int Side { get; set; }

    /// <summary>Whether the exact value has the sign of this one.</summary>
    public readonly bool HasSign => Math.Abs(Value) > Error || (Error == 0 && Value == 0);
}

/// <summary>
/// Evaluates instances, and reads off their rows. It computes in doubles with a bound on the error, and exactly only
/// where that bound leaves a sign open (Gärtner, "Exact arithmetic at low cost", 1999).
/// </summary>
internal sealed class TapeReader(Tape tape, Arena arena)
{
    /// <summary>More than a product can lose by underflow.</summary>
    public const double Underflow = 1e-300;

    private const double Epsilon = Magnitudes.DoubleEpsilon;

    private readonly ExactCut kink = new();
    private RentedList<Estimate> estimates;

    /// <summary>What takes a node of the instance at hand to its estimate.</summary>
    private int offset;

    public void Bind() => kink.Bind(arena, tape.Count);

    public void Release() => estimates.Release();

    public Estimate Evaluate(int index, Probe probe)
    {
        Instance instance = tape.InstanceAt(index);
        (offset, estimates.Count) = (instance.Start - tape.Count, 0);
        for (int k = 0; k < tape.Count; k++)
        {
            estimates.Add(new(probe.Values[k], probe.Errors[k], 0));
        }

        for (int node = instance.Start; node <= instance.Root; node++)
        {
            estimates.Add(Compute(tape[node], probe.IsRay));
        }

        return Of(instance.Root);
    }

    /// <summary>Writes the piece that an instance has at a probe.</summary>
    public void Cut(int index, Probe probe, ExactCut row)
    {
        Evaluate(index, probe);
        Instance instance = tape.InstanceAt(index);
        for (int node = instance.Start; node <= instance.Root && !instance.IsStraight; node++)
        {
            if (tape[node].Kind is Operation.Abs or Operation.Max)
            {
                Of(node).Side = FindSide(tape[node], probe);
            }
        }

        using Arena.Scope scope = arena.Open();
        row.Clear(CutKind.Piece, index);
        Carry(instance.Root, new(arena.Number(1), 1, 0), row);
    }

    private static Estimate Sum(Estimate a, Estimate b)
    {
        double sum = a.Value + b.Value;
        return new(sum, a.Error + b.Error + (Epsilon * Math.Abs(sum)), a.Allowance + b.Allowance);
    }

    private static Estimate Product(Estimate a, double factor, double radius)
    {
        (double product, double size) = (a.Value * factor, Math.Abs(factor));
        bool isZero = factor == 0 || (a.Value == 0 && a.Error == 0);
        double error = isZero ? 0 : (size * a.Error) + (Epsilon * Math.Abs(product)) + Underflow;
        return new(isZero ? 0 : product, error, (size * a.Allowance) + (radius * Math.Abs(a.Value)));
    }

    private static Estimate Greater(Estimate a, Estimate b)
    {
        Estimate winner = a.Value >= b.Value ? a : b;
        bool isSure = Math.Abs(a.Value - b.Value) > a.Error + b.Error;
        return isSure ? winner : winner with { Error = Math.Max(a.Error, b.Error) };
    }

    private ref Estimate Of(int node) => ref estimates[node < tape.Count ? node : node - offset];

    private Estimate Compute(in Node node, bool isRay) =>
        node.Kind switch
        {
            Operation.Constant => isRay ? default : new(node.Number, 0, node.Radius),
            Operation.Shift => isRay ? Of(node.First) : Sum(Of(node.First), new(node.Number, 0, node.Radius)),
            Operation.Scale => Product(Of(node.First), node.Number, node.Radius),
            Operation.Add => Sum(Of(node.First), Of(node.Second)),
            Operation.Abs => Of(node.First) with { Value = Math.Abs(Of(node.First).Value) },
            _ => Greater(Of(node.First), Of(node.Second)),
        };

    private int FindSide(Node node, Probe probe)
    {
        bool isAbs = node.Kind == Operation.Abs;
        Estimate lead = isAbs ? Of(node.First) : Sum(Of(node.First), Product(Of(node.Second), -1, 0));
        bool isFirst = lead.Value >= 0;
        if (!lead.HasSign)
        {
            using Arena.Scope scope = arena.Open();
            kink.Clear(CutKind.Piece, -1);
            Carry(node.First, new(arena.Number(1), 1, 0), kink);
            if (!isAbs)
            {
                Carry(node.Second, new(arena.Number(-1), 1, 0), kink);
            }

            isFirst = probe.Evaluate(kink).Sign >= 0;
        }

        // Going straight to the winner of a maximum of maxima keeps a long one from being walked again and again.
        int winner = isFirst ? node.First : node.Second;
        return isAbs ? (isFirst ? 1 : -1)
            : tape[winner].Kind == Operation.Max ? Of(winner).Side
            : winner;
    }

    /// <summary>
    /// Carries a factor down from a node into the sides that are attained, and adds it to the row. A long sum leans to
    /// its first operand, so that one is reached by the loop, and only the second by recursion.
    /// </summary>
    private void Carry(int index, Factor factor, ExactCut row)
    {
        while (index >= tape.Count && (factor.Value.Sign != 0 || factor.Radius != 0))
        {
            Node node = tape[index];
            switch (node.Kind)
            {
                case Operation.Constant or Operation.Shift:
                    using (arena.Open())
                    {
                        row.Constant += factor.Value * arena.Number(node.Number);
                    }

                    if (node.Kind == Operation.Constant)
                    {
                        return;
                    }

                    break;
                case Operation.Scale:
                    factor = factor.Times(node, arena);
                    break;
                case Operation.Add:
                    using (arena.Open())
                    {
                        Carry(node.Second, factor, row);
                    }

                    break;
                case Operation.Abs when Of(index).Side < 0:
                    factor = factor with { Value = -factor.Value };
                    break;
            }

            index = node.Kind == Operation.Max ? Of(index).Side : node.First;
        }

        if (index < tape.Count)
        {
            DyadicVector slopes = row.Numbers;
            slopes[index] += factor.Value;
            row.Sizes[index] += factor.Size;
            row.Radii[index] += factor.Radius;
        }
    }

    private readonly record struct Factor(Dyadic Value, double Size, double Radius)
    {
        public Factor Times(in Node node, Arena arena) =>
            new(
                node.Number == -1 ? -Value : Value * arena.Number(node.Number),
                Size * Math.Abs(node.Number),
                (Radius * Math.Abs(node.Number)) + (Size * node.Radius)
            );
    }
}
