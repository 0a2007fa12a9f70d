namespace Tropical.CompilerServices;

internal enum Operation
{
    Unknown,
    Constant,

    /// <summary>The first operand plus a number.</summary>
    Shift,

    /// <summary>The first operand times a number.</summary>
    Scale,
    Add,
    Abs,
    Max,
}

/// <summary>One operation of a <see cref="Tape"/>, on earlier ones.</summary>
/// <param name="Radius">The allowance of its number.</param>
internal readonly record struct Node(Operation Kind, int First, int Second = 0, double Number = 0, double Radius = 0)
{
    public static Node Of(Operation kind, int operand, Inexact number) =>
        double.IsFinite(number.Value) ? new(kind, operand, 0, number.Value, number.Radius) : throw Arguments.Overflow();
}

/// <summary>A limit at one element, as a function that must not be positive.</summary>
/// <param name="Start">Its first node. The nodes up to its root are its own.</param>
internal record struct Instance(Citation Origin, int Start, int Root, bool IsStraight)
{
    /// <summary>Whether a search is to act as if it were not there.</summary>
    public bool IsLeftOut { get; set; }

    /// <summary>The version of a basis at whose vertex or ray its violation has been excused.</summary>
    public long ExcusedAt { get; set; }
}

/// <summary>The instances of the exact search, as expressions. The first nodes are the coordinates.</summary>
internal sealed class Tape
{
    private RentedList<Node> nodes;
    private RentedList<Instance> instances;

    /// <summary>The number of coordinates, of which the last is θ.</summary>
    public int Count { get; private set; }

    public int InstanceCount => instances.Count;

    public int NodeCount => nodes.Count;

    private int NextStart => instances.Count == 0 ? Count : instances[instances.Count - 1].Root + 1;

    public ref Node this[int node] => ref nodes[node];

    public ref Instance InstanceAt(int index) => ref instances[index];

    public void Reset(int count)
    {
        Count = count;
        nodes.Extend(count);
    }

    public int Add(in Node node) => nodes.Add(node);

    /// <summary>Makes an instance of the nodes since the last one. False if it is no limit.</summary>
    public bool TryClose(Citation origin, Piecewise function)
    {
        int start = NextStart;
        if (function.IsAbsent)
        {
            nodes.Count = start;
            return false;
        }

        Piecewise excess = origin.Statement == 0 ? function - new Piecewise(this, Count - 1) : function;
        int root = excess.NodeIn(this);
        root = root == nodes.Count - 1 && root >= start ? root : Add(new(Operation.Shift, root));
        bool isStraight = true;
        for (int node = start; node < root + 1 && isStraight; node++)
        {
            isStraight = nodes[node].Kind is not (Operation.Abs or Operation.Max);
        }

        instances.Add(new(origin, start, root, isStraight));
        return true;
    }

    public void DropLast() => nodes.Count = instances[--instances.Count].Start;

    public void LeaveOutAll(bool isLeftOut)
    {
        for (int i = 0; i < instances.Count; i++)
        {
            instances[i].IsLeftOut = isLeftOut;
        }
    }

    /// <summary>The function of an instance, written again as a part of the next.</summary>
    public Piecewise Copy(int index)
    {
        Instance instance = instances[index];
        int offset = nodes.Count - instance.Start;
        int Moved(int operand) => operand < Count ? operand : operand + offset;
        for (int i = instance.Start; i <= instance.Root; i++)
        {
            Add(nodes[i] with { First = Moved(nodes[i].First), Second = Moved(nodes[i].Second) });
        }

        return new(this, nodes.Count - 1);
    }

    /// <summary>
    /// A point of the data, at which the allowances of factors count least: p, for a term k · (x − p). A coordinate
    /// with several such takes the least, as a huge one is a limit, and one with none is zero.
    /// </summary>
    public void FindCentre(Span<double> centre)
    {
        centre.Fill(double.PositiveInfinity);
        for (int i = Count; i < nodes.Count; i++)
        {
            if (nodes[i] is { Kind: Operation.Scale, Radius: > 0 } && nodes[nodes[i].First].Kind == Operation.Shift)
            {
                Node shift = nodes[nodes[i].First];
                bool isNegated = nodes[shift.First] is { Kind: Operation.Scale, Number: -1 };
                int k = isNegated ? nodes[shift.First].First : shift.First;
                if (k < Count && Math.Abs(shift.Number) < Math.Abs(centre[k]))
                {
                    centre[k] = isNegated ? shift.Number : -shift.Number;
                }
            }
        }

        foreach (ref double coordinate in centre)
        {
            coordinate = double.IsInfinity(coordinate) ? 0 : coordinate;
        }
    }

    public void Release()
    {
        nodes.Release();
        instances.Release();
    }
}
