namespace Tropical;

/// <summary>A semifield as a type argument. These two choices describe it; every operation follows from them.</summary>
public interface ISemifield
{
    /// <summary>Whether ⊕ is max. Otherwise it is min.</summary>
    static abstract bool IsMax { get; }

    /// <summary>Whether ⊗ is ×. Otherwise it is +.</summary>
    static abstract bool IsTimes { get; }
}

/// <inheritdoc cref="Semifield.MaxPlus"/>
public readonly struct MaxPlus : ISemifield
{
    static bool ISemifield.IsMax => true;

    static bool ISemifield.IsTimes => false;
}

/// <inheritdoc cref="Semifield.MinPlus"/>
public readonly struct MinPlus : ISemifield
{
    static bool ISemifield.IsMax => false;

    static bool ISemifield.IsTimes => false;
}

/// <inheritdoc cref="Semifield.MaxTimes"/>
public readonly struct MaxTimes : ISemifield
{
    static bool ISemifield.IsMax => true;

    static bool ISemifield.IsTimes => true;
}

/// <inheritdoc cref="Semifield.MinTimes"/>
public readonly struct MinTimes : ISemifield
{
    static bool ISemifield.IsMax => false;

    static bool ISemifield.IsTimes => true;
}
