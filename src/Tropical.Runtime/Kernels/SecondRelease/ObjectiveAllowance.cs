namespace Tropical.CompilerServices;

/// <summary>
/// Decides whether an objective made of floats has the allowance of its data. It takes that to tell a flat direction
/// from a sloping one, but it can be more than the slopes of a fit to data that are far from zero. So once no direction
/// has proved flat, the problem is solved again with the data just as they are.
/// </summary>
internal struct ObjectiveAllowance
{
    private State state;

    private enum State
    {
        NotNeeded,
        Given,
        Withheld,

        /// <summary>There was no optimum without it, so it decides the status.</summary>
        GivenBack,
    }

    /// <summary>What a row of the objective gets of its data's allowance.</summary>
    public double Of(double allowance, double rounding)
    {
        state = state == State.NotNeeded && allowance > 2 * rounding ? State.Given : state;
        return state == State.Withheld ? 0 : allowance;
    }

    /// <summary>Takes the end of a careful descent. True if it is to be made again, with another allowance.</summary>
    public bool TryChange(Progress progress, bool hadFullRank)
    {
        State before = state;
        state = state switch
        {
            State.Given when hadFullRank && progress is Progress.Optimal or Progress.Stuck => State.Withheld,
            State.Withheld when progress != Progress.Optimal => State.GivenBack,
            _ => state,
        };
        return state != before;
    }
}
