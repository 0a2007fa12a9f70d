using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>Numbers the nodes of a graph: the coordinates of each unknown in turn, and then the hubs.</summary>
internal sealed class NodeNumbers(SolverClass solver, GraphPlan plan)
{
    public Expression Unknowns => solver.CountOf(plan.Nodes);

    public Expression Of(Parameter unknown, Expression place) =>
        Add(solver.CountOf(plan.Nodes.TakeWhile(node => node != unknown)), place);

    /// <param name="origin">The number that stands for no node.</param>
    public Expression Of(Node? node, DataReader data, Expression origin) =>
        node switch
        {
            Node.Unknown { Coordinate: var (unknown, place) } => Of(unknown, data.Index(place)),
            Node.Hub hub => Unknowns.Plus(hub.Number),
            _ => origin,
        };

    public static Expression Add(Expression start, Expression place) =>
        place is Integer { Value: var offset } ? start.Plus(offset) : start + place;

    /// <summary>Writes something for each coordinate of an unknown, in a loop if it is a span.</summary>
    public void ForEach(Body body, Parameter unknown, Action<Expression> write)
    {
        var i = new Variable("i", Types.Int);
        using (unknown.Container == Container.Span ? body.For(i, solver.LengthOf(unknown)) : body.Nest())
        {
            IEnumerable<Expression> places =
                unknown.Container == Container.Span ? [i] : unknown.Type.Parts.Select((_, place) => (Expression)place);
            places.ToList().ForEach(write);
        }
    }
}
