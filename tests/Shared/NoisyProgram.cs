namespace Tropical.Testing;

/// <summary>The ways in which programs make data that are not small integers.</summary>
public enum Noise
{
    /// <summary>Entries such as cos(π/2) beside 0 and ±1, with equations, in a box.</summary>
    Box,

    /// <summary>The same entries with no box, so that noise alone can bound or conflict.</summary>
    Open,

    /// <summary>The largest ball in a room whose walls have rounded normals.</summary>
    Room,

    /// <summary>Integer rows about a point 10⁹ to 10¹⁵ from zero.</summary>
    Shifted,

    /// <summary>Rows that are parallel in decimals, in a box of 10⁹ to 10³⁰⁰.</summary>
    HugeLimits,

    /// <summary>A minimax polynomial, whose rows are nearly dependent.</summary>
    Polynomial,
}

/// <summary>The least c · x with A x ≤ b, in doubles as a program would compute them.</summary>
internal sealed record NoisyProgram(double[] C, double[][] A, double[] B)
{
    private static readonly double[] Specks = [Math.Cos(Math.PI / 2), Math.Sin(Math.PI), MathF.Cos(MathF.PI / 2)];

    public static NoisyProgram Draw(Random random, Noise noise, int unknowns, int rows) =>
        noise switch
        {
            Noise.Box => Speckled(random, unknowns, rows - (2 * unknowns)).InBox(random.Next(-1, 1), 1),
            Noise.Open => Speckled(random, unknowns, rows),
            Noise.Room => Room(random, unknowns - 1, rows),
            Noise.Shifted => Shifted(random, unknowns, rows),
            Noise.HugeLimits => InDecimals(random, unknowns, rows - (2 * unknowns)),
            _ => Polynomial(random, unknowns - 2, rows / 2),
        };

    public override string ToString() =>
        $"c = [{string.Join(", ", C)}]\n"
        + string.Join("\n", A.Select((row, i) => $"[{string.Join(", ", row)}] <= {B[i]}"));

    private static double[] Vector(int length, Func<double> entry) => [.. new int[length].Select(_ => entry())];

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();

    private static double[] Times(double[] row, double factor) => [.. row.Select(entry => entry * factor)];

    private static NoisyProgram Speckled(Random random, int unknowns, int rows)
    {
        double Entry() =>
            (random.Next(2) == 0 ? 1 : -1)
            * random.Next(8) switch
            {
                < 3 => 0,
                < 5 => 1,
                5 => 0.4,
                _ => Specks[random.Next(Specks.Length)],
            };

        List<(double[] Row, double Most)> all = [];
        while (all.Count < Math.Max(rows, 1))
        {
            all.Add((Vector(unknowns, Entry), random.Next(3) == 0 ? Entry() : random.Next(3)));
            if (random.Next(unknowns + 2) < 2)
            {
                all[^1] = (all[^1].Row, random.Next(3) == 0 ? Entry() : 0);
                all.Add((Times(all[^1].Row, -1), -all[^1].Most));
            }
        }

        return new(Vector(unknowns, Entry), [.. all.Select(one => one.Row)], [.. all.Select(one => one.Most)]);
    }

    /// <summary>In the plane a regular polygon, and otherwise one in each of some planes.</summary>
    private static NoisyProgram Room(Random random, int dimensions, int walls)
    {
        bool inFloat = random.Next(2) == 0;
        double turn = random.Next(3) == 0 ? random.NextDouble() : 0;
        double[] centre = Vector(dimensions, () => random.Next(2) * random.Next(-1000, 1000) / 10.0);
        int planes = (dimensions + 1) / 2;
        List<double[]> normals = [];
        for (int plane = 0; plane < planes; plane++)
        {
            int sides = random.Next(2) == 0 ? 4 : random.Next(3, Math.Max(4, (walls / planes) + 1));
            for (int side = 0; side < sides; side++)
            {
                double angle = turn + (side * Math.Tau / sides);
                double[] normal = new double[dimensions];
                normal[((2 * plane) + 1) % dimensions] = inFloat ? MathF.Sin((float)angle) : Math.Sin(angle);
                normal[2 * plane] = inFloat ? MathF.Cos((float)angle) : Math.Cos(angle);
                normals.Add(normal);
            }
        }

        int stretch = random.Next(2);
        return new(
            [.. new double[dimensions], -1],
            [.. normals.Select(normal => (double[])[.. normal, 1])],
            [.. normals.Select((normal, i) => Dot(normal, centre) + 5 + (stretch * (i % 2)))]
        );
    }

    private static NoisyProgram Shifted(Random random, int unknowns, int rows)
    {
        double far = Math.Pow(10, random.Next(9, 16));
        double[] shift = Vector(unknowns, () => Math.Round(far * (random.NextDouble() - 0.5)));
        double[][] a = [.. new int[rows].Select(_ => Vector(unknowns, () => random.Next(2) * random.Next(-2, 3)))];
        double[] c = Vector(unknowns, () => random.Next(-2, 3));
        return new(c, a, [.. a.Select(row => Dot(row, shift) + random.Next(-1, 9))]);
    }

    private static NoisyProgram InDecimals(Random random, int unknowns, int rows)
    {
        List<double[]> a = [];
        double[] Next() =>
            a.Count > 0 && random.Next(2) == 0
                ? Times(a[random.Next(a.Count)], random.Next(-9, 10) / 10.0)
                : Vector(unknowns, () => random.Next(-3, 4));
        while (a.Count < Math.Max(rows, 2))
        {
            a.Add(Next());
        }

        double huge = Math.Pow(10, ((int[])[9, 15, 20, 30, 300])[random.Next(5)]);
        return new NoisyProgram(Next(), [.. a], Vector(a.Count, () => random.Next(-3, 30) / 10.0)).InBox(-huge, huge);
    }

    private static NoisyProgram Polynomial(Random random, int degree, int points)
    {
        Func<double, double> curve = ((Func<double, double>[])[Math.Exp, Math.Sin, Math.Sqrt, t => t])[random.Next(4)];
        double width = random.Next(1, 30) / 10.0;
        var rows = (
            from j in Enumerable.Range(0, points + 1)
            from sign in (int[])[1, -1]
            let t = width * j / Math.Max(points, 1)
            select (Row: Times([.. Enumerable.Range(0, degree + 1).Select(k => Math.Pow(t, k))], sign), sign * curve(t))
        ).ToList();
        return new(
            [.. new double[degree + 1], 1],
            [.. rows.Select(one => (double[])[.. one.Row, -1])],
            [.. rows.Select(one => one.Item2)]
        );
    }

    private NoisyProgram InBox(double low, double high)
    {
        double[][] units = [.. C.Select((_, k) => C.Select((_, other) => other == k ? 1.0 : 0).ToArray())];
        return new(
            C,
            [.. A, .. units, .. units.Select(unit => Times(unit, -1))],
            [.. B, .. C.Select(_ => high), .. C.Select(_ => -low)]
        );
    }
}
