using System.ComponentModel;

namespace Tropical.CompilerServices;

/// <summary>
/// A piecewise-linear function of the unknowns, as a generated solver writes it for an <see cref="ExactSimplex"/>.
/// The operators compute nothing but constants: they record the expression as it was written.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Piecewise
{
    /// <summary>Null for a constant.</summary>
    private readonly Tape? tape;
    private readonly int node;
    private readonly Inexact constant;

    internal Piecewise(Tape tape, int node) => (this.tape, this.node) = (tape, node);

    private Piecewise(Inexact value) =>
        constant =
            Math.Abs(value.Value) >= Magnitudes.DoubleEndless
                ? Inexact.Exact(value.Value * double.PositiveInfinity)
                : value;

    /// <summary>Whether it is −∞ everywhere, and so no limit.</summary>
    internal bool IsAbsent => tape is null && double.IsNegativeInfinity(constant.Value);

    private bool IsFinite => tape is not null || double.IsFinite(constant.Value);

    /// <summary>A constant.</summary>
    public static implicit operator Piecewise(Inexact value) => new(value);

    /// <summary>A sum.</summary>
    public static Piecewise operator +(Piecewise a, Piecewise b) =>
        a.tape is null ? b.Shifted(a.constant)
        : b.tape is null ? a.Shifted(b.constant)
        : new(a.tape, a.tape.Add(new(Operation.Add, a.node, b.node)));

    /// <summary>A difference.</summary>
    public static Piecewise operator -(Piecewise a, Piecewise b) => a + -b;

    /// <summary>The negation.</summary>
    public static Piecewise operator -(Piecewise a) => a.Scaled(Inexact.Exact(-1));

    /// <summary>A product with a number of the data.</summary>
    public static Piecewise operator *(Inexact factor, Piecewise a) => a.Scaled(factor);

    /// <summary>A quotient by a number of the data.</summary>
    public static Piecewise operator /(Piecewise a, Inexact divisor) => a.Scaled(Inexact.Exact(1) / divisor);

    /// <summary>The magnitude.</summary>
    public static Piecewise Abs(Piecewise a) =>
        a.tape is null ? Inexact.Abs(a.constant) : new Piecewise(a.tape, a.tape.Add(new(Operation.Abs, a.node)));

    /// <summary>The greater of two.</summary>
    public static Piecewise Max(Piecewise a, Piecewise b) =>
        a.IsAbsent || (!b.IsFinite && !b.IsAbsent) ? b
        : b.IsAbsent || !a.IsFinite ? a
        : (a.tape ?? b.tape) is { } tape ? new(tape, tape.Add(new(Operation.Max, a.NodeIn(tape), b.NodeIn(tape))))
        : new Piecewise(Inexact.Max(a.constant, b.constant));

    /// <summary>The lesser of two.</summary>
    public static Piecewise Min(Piecewise a, Piecewise b) => -Max(-a, -b);

    internal int NodeIn(Tape target) => tape is null ? target.Add(Node.Of(Operation.Constant, 0, constant)) : node;

    private Piecewise Shifted(Inexact addend) =>
        tape is null ? new(constant + addend)
        : double.IsFinite(addend.Value) ? new(tape, tape.Add(Node.Of(Operation.Shift, node, addend)))
        : new(addend);

    /// <summary>An endless addend removes its piece even under a factor of zero.</summary>
    private Piecewise Scaled(Inexact factor) =>
        tape is not null ? new(tape, tape.Add(Node.Of(Operation.Scale, node, factor)))
        : IsFinite ? new(factor * constant)
        : new(factor.Value < 0 ? -constant : constant);
}
