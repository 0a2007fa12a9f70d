using Tropical.Samples.Text;

namespace Tropical.Samples.Points.Csv;

/// <summary>A row that may be the header, and the search for columns in it.</summary>
internal sealed class Header(Column[] cells)
{
    public Column[] Cells => cells;

    /// <summary>Null if the row does not name both coordinates.</summary>
    public (Column X, Column Y)? FindCoordinates(ReadOptions options)
    {
        Column[]? xs = options.X is null ? null : AllNamed(options.X);
        Column[]? ys = options.Y is null ? null : AllNamed(options.Y);
        if (xs is [Column x] && ys is [Column y] && x == y)
        {
            throw new InputException($"--x and --y both name {x}. If its cells hold both, pass --point {x.Argument}.");
        }

        // Coordinates that the publisher projected are more exact than ours, so they come first.
        bool prefersGlobe =
            options.Coordinates == CoordinateKind.Degrees
            || AxisNames.OnGlobe.Any(spelling => spelling.IsEither(options.X ?? options.Y ?? ""));
        Candidates? plane = BySpelling(AxisNames.OnPlane, xs, ys);
        Candidates? globe = OnGlobe(xs, ys);

        // "X (latitude)" is no x.
        bool isPlaneMisnamed =
            options.Coordinates is null && plane is not null && plane.Xs.Any(x => AxisNames.IsInDegrees(x.Name));
        Candidates? found = prefersGlobe || isPlaneMisnamed ? globe ?? plane : plane ?? globe;
        return found is null ? null : (Only(found.Xs, "--x"), Only(found.Ys, "--y"));
    }

    /// <summary>The likeliest longitude and latitude, or null.</summary>
    public (Column X, Column Y)? FindDegrees() => OnGlobe(null, null) is { } found ? (found.Xs[0], found.Ys[0]) : null;

    /// <summary>The column that an option names, or null if the option is not given.</summary>
    public Column? Named(string? name, string option)
    {
        if (name is null)
        {
            return null;
        }

        Column[] found = AllNamed(name);
        if (found.Length == 0)
        {
            throw new InputException($"{option} names {Prose.Quote(name)}, but the columns are {this}.");
        }

        return Only(found, option);
    }

    /// <summary>Letter case counts only where it tells columns apart.</summary>
    public Column[] AllNamed(string name)
    {
        Column[] exact = Array.FindAll(cells, column => column.Name == ColumnNames.Tidy(name));
        return exact.Length > 0 ? exact : Array.FindAll(cells, column => ColumnNames.AreSame(column.Name, name));
    }

    public static Column Only(Column[] candidates, string option)
    {
        if (candidates is [Column only])
        {
            return only;
        }

        string columns = Prose.List(candidates.Select(column => $"{column.Index + 1} ({column})"));
        string role = option.TrimStart('-');
        throw new InputException(
            $"columns {columns} could each be {role}. Name one with {option}, or rename the others."
        );
    }

    public override string ToString() =>
        Prose.List(cells.Where(column => column.Name.Length > 0).Select(column => $"{column}"));

    /// <summary>
    /// An exact name beats one that only contains it, unless that one belongs with the other coordinate: beside
    /// "start_lon", both "lat" and "start_lat" stay in the running.
    /// </summary>
    private static Column[] MostLikely(Column[] candidates, Column[] others)
    {
        Column[] partners = ExactOrAll(others);
        IEnumerable<Column> paired = candidates.Where(column =>
            partners.Any(partner => AxisNames.ShareQualifier(column.Name, partner.Name))
        );
        return [.. ExactOrAll(candidates).Union(paired)];
    }

    private static Column[] ExactOrAll(Column[] columns) =>
        Array.FindAll(columns, column => AxisNames.IsExact(column.Name)) is [_, ..] exact ? exact : columns;

    private static Candidates? CandidatesOf(Column[] xs, Column[] ys)
    {
        // One cell with both names is a title, or a header split by the wrong separator.
        bool isOneCell = xs.Union(ys).Count() == 1;
        return xs.Length == 0 || ys.Length == 0 || isOneCell
            ? null
            : new Candidates(MostLikely(xs, ys), MostLikely(ys, xs));
    }

    /// <summary>Finds names that differ only in "lon" and "lat", even within a word.</summary>
    private static Candidates? ByTwinNames(Column[] xs, Column[] ys)
    {
        List<(Column X, Column Y)> pairs = [];
        foreach (Column x in xs)
        {
            if (AxisNames.TwinsOf(x.Name) is [_, ..] twins)
            {
                pairs.AddRange(ys.Where(y => AxisNames.IsAmong(y.Name, twins)).Select(y => (x, y)));
            }
        }

        return CandidatesOf([.. pairs.Select(pair => pair.X).Distinct()], [.. pairs.Select(pair => pair.Y).Distinct()]);
    }

    private Candidates? OnGlobe(Column[]? xs, Column[]? ys)
    {
        // A column that the user chose may belong with an inexact name, so those must not be passed over.
        bool isOneGiven = xs is not null || ys is not null;
        IEnumerable<AxisNames.Spelling> spellings = isOneGiven ? AxisNames.Inexact : AxisNames.OnGlobe;
        return spellings.Select(spelling => BySpelling(spelling, xs, ys)).FirstOrDefault(found => found is not null)
            ?? ByTwinNames(xs ?? cells, ys ?? cells);
    }

    private Candidates? BySpelling(AxisNames.Spelling spelling, Column[]? xs, Column[]? ys) =>
        CandidatesOf(
            xs ?? Array.FindAll(cells, column => spelling.IsX(column.Name)),
            ys ?? Array.FindAll(cells, column => spelling.IsY(column.Name))
        );

    private sealed record Candidates(Column[] Xs, Column[] Ys);
}
