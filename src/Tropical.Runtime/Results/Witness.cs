using Tropical.CompilerServices;

namespace Tropical;

/// <summary>The few constraints and elements that fix an optimum, or that cannot hold together.</summary>
/// <remarks>It holds its items inline, and allocates only in <see cref="ToString"/>.</remarks>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(ResultConverter))]
#endif
public struct Witness
{
    /// <summary>The most items that a witness holds.</summary>
    public const int Capacity = 16;

    private readonly string? wording;
    private Causes causes;
    private bool isCut;

    internal Witness(SolveStatus status, string wording, double amount, bool isComplete = true)
    {
        Status = status;
        Amount = amount;
        this.wording = wording;
        causes = default;
        isCut = !isComplete;
    }

    /// <summary>The answer that this explains.</summary>
    public SolveStatus Status { get; }

    /// <summary>
    /// The optimum; or, if there is a conflict, the least total by which its limits must be loosened (a factor in
    /// the times semifields); or NaN.
    /// </summary>
    public double Amount { readonly get; internal set; }

    /// <summary>
    /// Whether unknowns have factors in the conflict, so that its amount is no distance between them.
    /// </summary>
    internal bool IsScaled { readonly get; set; }

    internal bool OnlyWholesFail { readonly get; set; }

    /// <summary>Whether the amount is a number of ticks.</summary>
    internal bool IsTime { readonly get; set; }

    /// <summary>The optimum, if it is an instant, whose ticks a double would round.</summary>
    internal DateTime? Instant { readonly get; set; }

    internal TimeSpan? Offset { readonly get; set; }

    internal bool IsFloat { readonly get; set; }

    /// <summary>Whether it is of a times semifield.</summary>
    internal bool IsFactor { readonly get; set; }

    /// <summary>The number of items.</summary>
    public int Count { readonly get; private set; }

    /// <summary>
    /// Whether the items alone give the same answer. False where there were more than <see cref="Capacity"/>.
    /// </summary>
    public readonly bool IsComplete => Status != default && !isCut;

    /// <summary>One of the items.</summary>
    /// <param name="index">From 0 to <see cref="Count"/> − 1.</param>
    public readonly WitnessItem this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
            return new WitnessItem(causes[index], wording);
        }
    }

    /// <summary>Lets <c>foreach</c> go over the items.</summary>
    public readonly Enumerator GetEnumerator() => new(this);

    /// <summary>Gives the reason as a sentence, in the problem's own names.</summary>
    public override readonly string ToString() => WitnessSentence.Write(this, new Wording(wording));

    internal void Add(Cause cause)
    {
        for (int i = 0; i < Count; i++)
        {
            if (causes[i].Is(cause))
            {
                return;
            }
        }

        if (Count == Capacity)
        {
            isCut = true;
            return;
        }

        causes[Count++] = cause;
    }

    /// <summary>Puts the items in the order of the problem's statements and of the data.</summary>
    internal void Sort()
    {
        // Span.Sort would allocate a comparer on first use.
        for (int i = 1; i < Count; i++)
        {
            for (int k = i; k > 0 && causes[k].Precedes(causes[k - 1]); k--)
            {
                (causes[k], causes[k - 1]) = (causes[k - 1], causes[k]);
            }
        }
    }

    /// <summary>Goes over the items of a <see cref="Witness"/>.</summary>
    public struct Enumerator
    {
        private readonly Witness witness;
        private int index;

        internal Enumerator(Witness witness)
        {
            this.witness = witness;
            index = -1;
        }

        /// <summary>The current item.</summary>
        public readonly WitnessItem Current => witness[index];

        /// <summary>Moves to the next item, if there is one.</summary>
        public bool MoveNext() => ++index < witness.Count;
    }

    /// <summary>An inline array, in the form that .NET Standard has.</summary>
    private unsafe struct Causes
    {
        private fixed int statements[Capacity];
        private fixed int parameters[Capacity];
        private fixed int indices[Capacity];
        private fixed int columns[Capacity];
        private fixed bool zeros[Capacity];

        /// <summary>A fixed buffer checks no bounds, so a place wraps round.</summary>
        public Cause this[int place]
        {
            readonly get
            {
                uint i = (uint)place % Capacity;
                return new(statements[i], parameters[i], indices[i], columns[i], zeros[i]);
            }
            set
            {
                uint i = (uint)place % Capacity;
                (statements[i], parameters[i], indices[i], columns[i], zeros[i]) = value;
            }
        }
    }
}
