namespace Tropical.CompilerServices;

/// <summary>What the parts of the exact search share: the problem, its memory, and the probes found feasible.</summary>
internal sealed class Workspace
{
    private readonly List<Probe> probes = [];
    private int probeCount;
    private long version;

    public Workspace()
    {
        Reader = new(Tape, Arena);
        Pricing = new(Tape, Reader, Arena);
        Hints = new(Arena);
        Cancellation = new(Arena);
    }

    public Arena Arena { get; } = new();

    public Tape Tape { get; } = new();

    public TapeReader Reader { get; }

    public ExactPricing Pricing { get; }

    public Hints Hints { get; }

    public Cancellation Cancellation { get; }

    /// <summary>A point of the data, from which searches start.</summary>
    public double[] Centre { get; } = new double[ExactCut.MostCoordinates];

    /// <summary>Whether the tape lacks some instances, so that a pass must try them at each probe.</summary>
    public bool IsPartial { get; set; }

    /// <summary>Gets ready to solve what is on the tape now.</summary>
    public void Bind()
    {
        Arena.Clear();
        probeCount = 0;
        Reader.Bind();
        Pricing.Bind();
        Cancellation.Bind(Tape.Count);
        Hints.Bind(Reader, Tape.Count);
        Tape.FindCentre(Centre.AsSpan(0, Tape.Count));
    }

    /// <summary>A number that no basis has had.</summary>
    public long NewVersion() => ++version;

    /// <summary>Notes that no instance on the tape is violated at a probe.</summary>
    public void Record(Probe probe)
    {
        if (IsPartial)
        {
            if (probeCount == probes.Count)
            {
                probes.Add(new());
            }

            probes[probeCount].Bind(Arena, Tape.Count);
            probe.CopyTo(probes[probeCount++]);
        }
    }

    /// <summary>Whether an instance is violated at any of those.</summary>
    public bool Upsets(int instance)
    {
        for (int i = 0; i < probeCount; i++)
        {
            if (Pricing.IsViolated(instance, probes[i]))
            {
                return true;
            }
        }

        return false;
    }

    public void Release()
    {
        Arena.Release();
        Tape.Release();
        Reader.Release();
        Hints.Clear();
        IsPartial = false;
    }
}
