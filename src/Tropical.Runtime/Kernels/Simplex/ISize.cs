using System.ComponentModel;

namespace Tropical.CompilerServices;

/// <summary>The number of rows that an exchange keeps, as a type, so that the JIT can unroll its loops.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISize
{
    /// <summary>One more than the unknown coordinates, or 0 if that is known only at run time.</summary>
    int Rows { get; }
}

/// <summary>For a problem on a line.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct OneUnknown : ISize
{
    /// <inheritdoc/>
    public int Rows => 2;
}

/// <summary>For a problem in the plane.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct TwoUnknowns : ISize
{
    /// <inheritdoc/>
    public int Rows => 3;
}

/// <summary>For a problem in space.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ThreeUnknowns : ISize
{
    /// <inheritdoc/>
    public int Rows => 4;
}

/// <summary>For any other.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ManyUnknowns : ISize
{
    /// <inheritdoc/>
    public int Rows => 0;
}
