using System.Collections.Immutable;
using Tropical.Generators.Syntax;

namespace Tropical.Generators.Binding;

// A name, and the subscripts and members that follow it.
internal sealed partial class Binder
{
    /// <summary>How often a parameter or an index has been read, which tells whether an expression is a constant.</summary>
    private int reads;

    private Value? Access(Node node, Context context)
    {
        // The steps after the name, each a SubscriptSyntax or the NameNode of a member.
        List<object> steps = [];
        Node head = node;
        for (; head is ElementNode or MemberNode; head = ((UnaryNode)head).Inner)
        {
            steps.InsertRange(0, head is ElementNode element ? element.Subscripts : [((MemberNode)head).Member]);
        }

        try
        {
            Value? value = head is NameNode name ? Named(name, steps, node.Span, context) : Bind(head, context with { WantsMatrix = LeadingSubscripts(steps) == 2 });
            return steps.Aggregate(value, (whole, step) => whole is null ? null : Entry(whole, step, node.Span, context));
        }
        catch (MistakeException exception) when (!exception.IsFatal)
        {
            return Report(exception.Mistake);
        }
    }

    /// <summary>Binds a name with those of the steps that belong to it, and leaves the rest in the list.</summary>
    private Value? Named(NameNode name, List<object> steps, Span span, Context context)
    {
        string qualified = string.Join(".", [name.Text, .. steps.OfType<NameNode>().Select(member => member.Text)]);
        if (steps.Count > 0 && steps.TrueForAll(step => step is NameNode) && symbols[name.Text] is null && symbols[qualified] is Constant member)
        {
            steps.Clear();
            return Constant(member, span);
        }

        if (symbols.Read(name) is not { } reading)
        {
            return name.Text is "zero" or "one" && !name.IsVerbatim ? Bind(new IdentityNode(name.Span, name.Text == "zero"), context)
                : syntax.LostNames.Any(lost => Stem(lost) == Stem(name.Text)) ? null
                : context.Indices.ContainsKey(name.Text) ? Report(MistakeKind.Index, $"'{name.Text}' is an index, which picks elements but is not a number.", name.Span)
                : Report(symbols.Unknown(name, LeadingSubscripts(steps) > 0));
        }

        steps.InsertRange(0, reading.Subscripts);
        object meaning = symbols[reading.Name]!;
        used.Add(meaning);
        return meaning switch
        {
            Parameter parameter => Read(parameter, steps, span, context),
            Definition definition => Use(definition, steps, span, context),
            _ => Constant((Constant)meaning, span),
        };
    }

    private static string Stem(string word) => NameReading.Splits(new(default, word, false)).FirstOrDefault()?.Name ?? word;

    private Value? Constant(Constant constant, Span span) => constant.Value == "NaN"
        ? Report(MistakeKind.Semifield, $"'{constant.Name}' is NaN.", span)
        : Rational.Parse(constant.Value) is { } value ? Constant(value, span)
        : Value.Scalar(false, span, _ => Expr.Infinity(constant.Value[0] == '-' ? -1 : 1, span));

    /// <summary>A constant as large as MaxValue is an infinity, as it would be at run time.</summary>
    private Value Constant(Rational value, Span span) => Value.Scalar(false, span, _ =>
        Math.Abs(value.ToDouble()) >= (problem.IsFloat ? float.MaxValue / 2 : double.MaxValue / 2) ? Expr.Infinity(value.Sign, span) : Expr.Number(value, span));

    private Value? Use(Definition definition, List<object> steps, Span span, Context context)
    {
        if (definition.Entries is { } entries && steps.FirstOrDefault() is SubscriptSyntax { IsNumber: true } place && place.Place >= 0 && place.Place < entries.Count)
        {
            steps.RemoveAt(0);
            return Expand(entries[place.Place], [], span, context.Plain);
        }

        int count = definition.Indices.Count;
        if (LeadingSubscripts(steps) >= count)
        {
            List<Selector> arguments = TakeSelectors(steps, count, context);
            return Expand(definition, arguments, span, context with { WantsMatrix = steps.Count == 0 ? context.WantsMatrix && count == 0 : LeadingSubscripts(steps) == 2 });
        }

        // Without its subscripts, a definition for each i is the vector or matrix of them all.
        List<Selector> indices = [.. definition.Indices.Select(index => new Selector(index.Text, index.Span))];
        return Expand(definition, indices, span, context.Plain) switch
        {
            null => null,
            { IsScalar: true } entry when count <= 2 && indices.TrueForAll(index => index.Dimension is not null) =>
                new(indices[0].Dimension, count == 2 ? indices[1].Dimension : null, entry.HasUnknown, span, (scope, i, k) => entry.At(scope.With(indices[count - 1], k).With(indices[0], i))),
            _ => Report(MistakeKind.Shape, $"'{definition.Name}' is defined for each index, so it needs one here, as in {definition.Name}[j].", span),
        };
    }

    private Value? Expand(Definition definition, List<Selector> arguments, Span span, Context context)
    {
        if (context.Expanding.Exists(outer => ReferenceEquals(outer, definition)))
        {
            return Report(MistakeKind.Definition, $"'{definition.Name}' is defined in terms of itself.", span);
        }

        if (definition.Indices.Any(index => NewIndex(index) is null))
        {
            return null;
        }

        ImmutableDictionary<string, Selector> indices = Context.Closed.Indices.SetItems(definition.Indices.Zip(arguments, (index, argument) => new KeyValuePair<string, Selector>(index.Text, argument)));
        return Bind(definition.Body, context with { Indices = indices, Free = null, FreeHere = null, Expanding = context.Expanding.Add(definition) }) is { } body
            ? body with { Span = span }
            : null;
    }

    private Value Read(Parameter parameter, List<object> steps, Span span, Context context)
    {
        reads++;
        if (parameter.Role != Role.Data && !parameter.IsUnknown)
        {
            throw new MistakeException(MistakeKind.Signature, $"'{parameter.Name}' is neither data nor an unknown, so the problem cannot use it.", span);
        }

        DataType type = parameter.Type;
        if (parameter.Container == Container.None)
        {
            return ReadMembers(parameter, [], steps, span);
        }

        int subscripts = LeadingSubscripts(steps);
        bool isMatrix = parameter.Container == Container.Matrix
            || (type.Number is not null && !parameter.IsUnknown && (subscripts == 2 || (subscripts == 0 && context.WantsMatrix)));
        Dimension[] axes = layout.Use(parameter, isMatrix ? 2 : 1)
            ?? throw new MistakeException(MistakeKind.Shape, $"'{parameter.Name}' is {(isMatrix ? "a matrix here, but a vector" : "a vector here, but a matrix")} elsewhere. A span is a matrix where it has two indices or stands to the left of a vector; a conjugate makes a row, as in {parameter.Name}⁻.", span);
        if (type.Number is not null)
        {
            return new(axes[0], isMatrix ? axes[1] : null, parameter.IsUnknown, span, (_, i, k) => Expr.Read(parameter, isMatrix ? [i, k] : [i], [], span));
        }

        if (subscripts < axes.Length)
        {
            throw new MistakeException(MistakeKind.Shape, $"'{parameter.Name}' holds many elements, so it needs an index here, as in {parameter.Name}[j].", span);
        }

        // The paper writes the first coordinate of point j as r_1j.
        if (!isMatrix && steps is [SubscriptSyntax { IsNumber: true, Origin: 1 }, SubscriptSyntax { IsNumber: false, Origin: 1 }, ..] && IsOneSubscript(steps[0], steps[1]))
        {
            steps.Reverse(0, 2);
        }

        List<Selector> selectors = TakeSelectors(steps, axes.Length, context);
        for (int axis = 0; axis < axes.Length; axis++)
        {
            Select(selectors[axis], axes[axis], parameter.Name);
        }

        return ReadMembers(parameter, selectors, steps, span);
    }

    private static bool IsOneSubscript(object first, object second) => ((SubscriptSyntax)first).Span.End == ((SubscriptSyntax)second).Span.Start;

    private static Value ReadMembers(Parameter parameter, List<Selector> selectors, List<object> steps, Span span)
    {
        DataType type = parameter.Type;
        List<Member> path = [];
        while (type.Number is null && steps.FirstOrDefault() is NameNode name)
        {
            IEnumerable<Member> members = parameter.IsUnknown ? type.Coordinates : type.Coordinates.Concat(type.Members);
            path.Add(members.FirstOrDefault(member => member.Name == name.Text)
                ?? throw new MistakeException(Symbols.Misspelt(name.Text, name.Span, $"is not a numeric field or property of '{parameter.Name}' that the solver can read", members.Select(member => member.Name))));
            type = path[path.Count - 1].Type;
            steps.RemoveAt(0);
        }

        Expr Leaf(Scope scope, List<Member> members) => parameter.IsUnknown
            ? Expr.Read(parameter, [new(members.Count == 0 ? 0 : parameter.Type.Coordinates.ToList().IndexOf(members[0]))], [.. members], span)
            : Expr.Read(parameter, [.. selectors.Select(selector => selector.In(scope))], [.. members], span);

        if (type.Number is not null)
        {
            return Value.Scalar(parameter.IsUnknown, span, scope => Leaf(scope, path));
        }

        return type.IsPoint
            ? new(new(parameter.Name, type.Coordinates.Count, isWrittenOut: true), null, parameter.IsUnknown, span, (scope, i, _) => Leaf(scope, [.. path, type.Coordinates[i.Number]]))
            : throw new MistakeException(
                type.Members.Count > 0 ? MistakeKind.Shape : MistakeKind.Signature,
                type.Members.Count > 0
                    ? $"This is neither a number nor a point. Name one of its members, such as '{type.Members[0].Name}'."
                    : $"'{parameter.Name}' cannot be read as data, which are numbers, points, structs with numbers in them, and spans or arrays of those.",
                span);
    }
}
