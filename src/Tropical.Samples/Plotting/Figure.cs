using System.Text;
using ScottPlot;
using ScottPlot.TickGenerators;
using Tropical.Samples.Location;
using Tropical.Samples.Text;

namespace Tropical.Samples.Plotting;

/// <summary>Lays out a picture of a problem and its answer, and writes it to a file.</summary>
internal static class Figure
{
    private const int DataSide = 640;

    private static readonly PixelPadding Margins = new(left: 105, right: 200, bottom: 60, top: 50);

    public static bool CanSave(string path) => IsSvg(path) || path.EndsWith(".png", StringComparison.OrdinalIgnoreCase);

    public static void Save(string path, LocationProblem problem, Answer answer, Captions captions)
    {
        EmbeddedFont.Install();
        using var plot = new Plot();
        var drawing = new Drawing(plot, problem, answer);
        drawing.Draw(captions.NameOf);
        Arrange(plot, drawing.Shown, captions);

        (int width, int height) = (DataSide + (int)Margins.Horizontal, DataSide + (int)Margins.Vertical);
        byte[] bytes = IsSvg(path)
            ? Encoding.UTF8.GetBytes(WithFallbackFont(plot.GetSvgXml(width, height)))
            : plot.GetImageBytes(width, height, ImageFormat.Png);
        Files.Write(path, () => File.WriteAllBytes(path, bytes));
    }

    private static bool IsSvg(string path) => path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);

    /// <summary>An SVG only names its font, and the viewer may not have it.</summary>
    private static string WithFallbackFont(string svg) =>
        svg.Replace(
            $"font-family=\"{EmbeddedFont.Name}",
            $"font-family=\"{EmbeddedFont.Name}, sans-serif",
            StringComparison.Ordinal
        );

    private static void Arrange(Plot plot, Area view, Captions captions)
    {
        // A square view in a square frame gives equal axes.
        plot.Layout.Fixed(Margins);
        plot.Axes.SetLimits(view.Left, view.Right, view.Bottom, view.Top);
        foreach (IAxis axis in new IAxis[] { plot.Axes.Bottom, plot.Axes.Left })
        {
            axis.TickGenerator = new NumericAutomatic
            {
                MinimumTickSpacing = 50,
                LabelFormatter = value => $"{Math.Round(value, 12) + 0.0:G12}",
            };
        }

        plot.Title(captions.Title);
        plot.XLabel(captions.XAxis);
        plot.YLabel(captions.YAxis);
        plot.Grid.MajorLineColor = Color.FromHex("#F0F0F0");
        plot.ShowLegend(ScottPlot.Edge.Right);
        plot.Legend.OutlineWidth = 0;
        plot.Legend.ShadowColor = Colors.Transparent;
    }
}
