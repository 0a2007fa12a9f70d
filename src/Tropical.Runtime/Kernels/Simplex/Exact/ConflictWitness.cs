namespace Tropical.CompilerServices;

/// <summary>
/// Says which limits are in a conflict, and by how much in all they must be loosened. The rows of a conflict are only
/// one piece of each limit, so where those have kinks it solves again: without each in turn, and then for the total.
/// </summary>
internal readonly unsafe struct ConflictWitness(Workspace space, Decision decision, Findings* findings)
{
    private Tape Tape => space.Tape;

    /// <param name="search">The search that stands at the conflict.</param>
    /// <param name="explains">Whether more is wanted than the constraints' numbers.</param>
    public void Write(ExactSearch search, bool explains)
    {
        decision.KeepOnlyConflict(search);
        bool areStraight = true;
        for (int i = NextKept(-1); i >= 0; i = NextKept(i))
        {
            findings->Conflict.Add(Tape.InstanceAt(i).Origin.Statement);
            areStraight &= Tape.InstanceAt(i).IsStraight;
        }

        // Of straight rows it is cheapest to loosen the one with the greatest share.
        double greatest = 1;
        for (int i = 0; i < search.Basis.Count; i++)
        {
            greatest = Math.Max(greatest, search.Shares.Magnitude(i));
        }

        findings->Amount = search.Gap / greatest;
        bool solvesAgain = explains && !areStraight;
        for (int i = NextKept(-1); i >= 0 && solvesAgain; i = NextKept(i))
        {
            Tape.InstanceAt(i).IsLeftOut = true;
            Tape.InstanceAt(i).IsLeftOut = decision.Tolerant.FindPoint() == Verdict.Conflict;
        }

        findings->CitedCount = 0;
        for (int i = NextKept(-1); i >= 0; i = NextKept(i))
        {
            findings->Cite(Tape.InstanceAt(i).Origin);
        }

        if (solvesAgain)
        {
            MinimizeTotal();
        }
    }

    private int NextKept(int index)
    {
        do
        {
            index++;
        } while (index < Tape.InstanceCount && Tape.InstanceAt(index).IsLeftOut);

        return index < Tape.InstanceCount ? index : -1;
    }

    private void MinimizeTotal()
    {
        Piecewise total = Inexact.Exact(0);
        for (int i = NextKept(-1); i >= 0; i = NextKept(i))
        {
            total += Piecewise.Max(Tape.Copy(i), Inexact.Exact(0));
        }

        Tape.LeaveOutAll(true);
        Tape.TryClose(default, total);
        ExactSearch search = decision.Tolerant;
        if (search.Minimize(usesHints: false) != Verdict.Optimal)
        {
            search = decision.Strict;
            search.Minimize(usesHints: false);
        }

        findings->Amount = search.At.Numerators[Tape.Count - 1].Nearest(search.At.Denominator);
    }
}
