using Tropical.Generators.Ir;
using Tropical.Generators.Syntax;

namespace Tropical.Generators.Binding;

/// <summary>Binds a parameter, with the elements and members that lead to a number or a point in it.</summary>
internal sealed class ParameterBinder(BinderState state, ExpressionBinder expressions)
{
    private readonly IndexBinder indices = new(state, expressions);

    /// <summary>Where each name of a coordinate has stood in the points so far.</summary>
    private readonly Dictionary<string, int> coordinatePlaces = new(StringComparer.OrdinalIgnoreCase);

    public Value Bind(Parameter parameter, Steps steps, Span span, Context context)
    {
        state.Reads++;
        RequireReadable(parameter, span);
        if (parameter.Container == Container.None)
        {
            return Members(parameter, [], steps, span);
        }

        if (parameter is { IsUnknown: true, Type.IsPoint: false } && steps.LeadingSubscripts == 2)
        {
            throw new MistakeException(
                MistakeKind.Shape,
                $"An unknown has one index. Number the cells of '{parameter.Name}' row by row, and pass the pairs "
                    + $"that are tied as a list of edges, as in {parameter.Name}[edge[e].To].",
                span
            );
        }

        bool isMatrix = IsMatrix(parameter, steps, context);
        Dimension[] axes = AxesOf(parameter, isMatrix, span);
        if (parameter.Type.Number is not null && !ReadsPartOfTime(parameter, parameter.Type, steps.MemberAfterElement))
        {
            return new(axes[0], isMatrix ? axes[1] : null, parameter.IsUnknown, span, (_, i, k) =>
                Expr.Read(parameter, isMatrix ? [i, k] : [i], [], span)
            )
            {
                IsInteger = CanIndex(parameter.Type),
                IsSpan = true,
            };
        }

        if (steps.NextMember?.Text is "Length" or "Count")
        {
            steps.Take();
            return Value.Scalar(false, span, _ => Expr.Length(axes[0], span)) with { IsInteger = true };
        }

        if (steps.LeadingSubscripts < axes.Length)
        {
            throw new MistakeException(
                MistakeKind.Shape,
                $"'{parameter.Name}' holds many elements, so it needs an index here, as in {parameter.Name}[j].",
                span
            );
        }

        if (!isMatrix)
        {
            steps.PutPointBeforeCoordinate();
        }

        List<Selector> element = indices.Resolve(steps.TakeSubscripts(axes.Length), context);
        for (int axis = 0; axis < axes.Length; axis++)
        {
            indices.Tie(element[axis], axes[axis], parameter.Name, isSpan: true);
        }

        return Members(parameter, element, steps, span);
    }

    /// <summary>A time is a number, but has members such as TotalMinutes too.</summary>
    private static bool ReadsPartOfTime(Parameter parameter, DataType type, NameNode? member) =>
        type.IsTime && member is not null && !parameter.IsUnknown;

    private static bool HasMembers(Parameter parameter, DataType type, NameNode member) =>
        type is { Number: null, IsFlag: false } || ReadsPartOfTime(parameter, type, member);

    private static bool CanIndex(DataType type) => type.Number is NumberKind.Short or NumberKind.Int or NumberKind.Long;

    /// <summary>What to do with a type that is no number, point or holder of numbers.</summary>
    private static string? AdviceOn(DataType type, string name) =>
        type switch
        {
            { IsSequence: true } =>
                $"'{name}' holds many elements. A problem can index a parameter, and the rows of one, "
                    + "so pass it as a parameter of its own. Rows must have one length: for lists of neighbours, "
                    + "pass a list of edges.",
            { Name: "global::System.TimeOnly" } =>
                $"'{name}' is a TimeOnly, which wraps round at midnight. Pass the time since midnight as a TimeSpan.",
            { Name: "global::System.DateOnly" } =>
                $"'{name}' is a DateOnly. For whole days pass its DayNumber, with int unknowns; or pass a DateTime.",
            { Members.Count: 0 } when type.Name.EndsWith("?", StringComparison.Ordinal) && !type.IsReference =>
                $"'{name}' may be null. Pass a value, and where there is no limit an infinity, MinValue or MaxValue.",
            { Members.Count: 0 } =>
                $"'{name}' cannot be read as data, which are numbers, points, types with numbers in them, and arrays, "
                    + "lists or spans of those. Convert it first, as an enum to an int.",
            _ => null,
        };

    private static void RequireReadable(Parameter parameter, Span span)
    {
        if (parameter.Role == Role.Refused)
        {
            throw new MistakeException(Mistake.Reported);
        }

        if (parameter.Role != Role.Data && !parameter.IsUnknown)
        {
            string message = $"'{parameter.Name}' is neither data nor an unknown, so the problem cannot use it.";
            throw new MistakeException(MistakeKind.Signature, message, span);
        }

        if (parameter.Type is { Number: null, IsPoint: false, Members.Count: 0 })
        {
            throw new MistakeException(MistakeKind.Signature, AdviceOn(parameter.Type, parameter.Name)!, span);
        }
    }

    /// <summary>A span of data is a matrix where it has two indices, or stands to the left of a vector.</summary>
    private static bool IsMatrix(Parameter parameter, Steps steps, Context context)
    {
        bool canBeFlatMatrix = parameter is { IsUnknown: false, Type: { Number: not null } or { IsFlag: true } };
        bool isUsedAsMatrix = steps.LeadingSubscripts == 2 || (steps.LeadingSubscripts == 0 && context.WantsMatrix);
        return parameter.Container == Container.Matrix || (canBeFlatMatrix && isUsedAsMatrix);
    }

    private static Member MemberOf(Parameter parameter, DataType type, NameNode name)
    {
        IEnumerable<Member> members = parameter.IsUnknown ? type.Coordinates : type.Coordinates.Concat(type.Members);
        if (members.FirstOrDefault(member => member.Name == name.Text) is { } found)
        {
            return found;
        }

        if (parameter.IsUnknown && type.Members.Any(member => member.Name == name.Text))
        {
            string coordinates = Words.List(type.Coordinates.Select(coordinate => coordinate.Name));
            throw new MistakeException(
                MistakeKind.UnknownName,
                $"The unknown '{parameter.Name}' is taken as a point, so only its {coordinates} are solved for. "
                    + $"Give '{name.Text}' an out parameter of its own, and put the two together after the call.",
                name.Span
            );
        }

        string complaint = $"is not a numeric field or property of '{parameter.Name}' that the solver can read";
        throw new MistakeException(
            UnknownNames.Misspelt(name.Text, name.Span, complaint, members.Select(member => member.Name))
        );
    }

    /// <summary>The number at the end of a path. An unknown's subscript is the place of its coordinate.</summary>
    private static Expr Read(Parameter parameter, List<Selector> element, List<Member> path, Scope scope, Span span)
    {
        if (!parameter.IsUnknown)
        {
            return Expr.Read(parameter, [.. element.Select(selector => selector.In(scope))], [.. path], span);
        }

        int place = path.Count == 0 ? 0 : parameter.Type.Coordinates.ToList().IndexOf(path[0]);
        return Expr.Read(parameter, [new(place)], [.. path], span);
    }

    private Dimension[] AxesOf(Parameter parameter, bool isMatrix, Span span)
    {
        if (state.Layout.Use(parameter, isMatrix ? 2 : 1) is { } axes)
        {
            return axes;
        }

        string uses = isMatrix ? "a matrix here, but a vector" : "a vector here, but a matrix";
        string rule = state.UsesSemifield
            ? $" or stands to the left of a vector; a conjugate makes a row, as in {parameter.Name}⁻"
            : "";
        throw new MistakeException(
            MistakeKind.Shape,
            $"'{parameter.Name}' is {uses} elsewhere. A span is a matrix where it has two indices{rule}.",
            span
        );
    }

    /// <param name="element">Which element of the parameter, if it has many.</param>
    private Value Members(Parameter parameter, List<Selector> element, Steps steps, Span span)
    {
        DataType type = parameter.Type;
        List<Member> path = [];
        while (steps.NextMember is { } name && HasMembers(parameter, type, name))
        {
            path.Add(MemberOf(parameter, type, name));
            type = path[^1].Type;
            steps.Take();
        }

        bool isFlag = type.IsFlag;
        if (isFlag)
        {
            path.Add(Member.OfFlag);
            type = Member.OfFlag.Type;
        }

        if (type.Number is not null)
        {
            return Value.Scalar(parameter.IsUnknown, span, scope => Read(parameter, element, path, scope, span)) with
            {
                IsInteger = CanIndex(type),
                IsFlag = isFlag,
            };
        }

        if (!type.IsPoint)
        {
            string name = path.Count > 0 ? path[^1].Name : parameter.Name;
            string members = Words.List(type.Members.Take(6).Select(member => $"'{member.Name}'"), "or");
            string message = AdviceOn(type, name)
                ?? $"This is neither a number nor a point. Name the member that you mean: {members}.";
            throw new MistakeException(MistakeKind.Shape, message, span);
        }

        RequireOneOrder(type, span);
        var coordinates = new Dimension(parameter.Name, type.Coordinates.Count, isWrittenOut: true);
        return new(coordinates, null, parameter.IsUnknown, span, (scope, i, _) =>
            Read(parameter, element, [.. path, type.Coordinates[i.Number]], scope, span)
        )
        {
            IsInteger = type.Coordinates.All(coordinate => CanIndex(coordinate.Type)),
            CoordinateNames = [.. type.Coordinates.Select(coordinate => coordinate.Name)],
        };
    }

    /// <summary>Points are matched by position, which would surprise someone who has an (X, Y) and a (Y, X).</summary>
    private void RequireOneOrder(DataType point, Span span)
    {
        for (int place = 0; place < point.Coordinates.Count; place++)
        {
            string name = point.Coordinates[place].Name;
            if (coordinatePlaces.TryGetValue(name, out int earlier) && earlier != place)
            {
                throw new MistakeException(
                    MistakeKind.TwoReadings,
                    $"'{name}' is coordinate {place + 1} here and {earlier + 1} in another point, so they could be "
                        + "matched by position or by name. Write the coordinates out, as in (a.X, a.Y).",
                    span
                );
            }

            coordinatePlaces[name] = place;
        }
    }
}
