namespace Tropical.Samples.Geography;

/// <summary>A place on the Earth, in degrees.</summary>
internal readonly record struct LatLon(double Latitude, double Longitude)
{
    public const string LatitudeRange = "a latitude is between -90 and 90";

    public const string LongitudeRange = "a longitude is between -180 and 180, or 0 and 360";

    public static bool IsLatitude(double degrees) => degrees is >= -90 and <= 90;

    public static bool IsLongitude(double degrees) => degrees is >= -180 and <= 360;

    public static bool IsInRange(double latitude, double longitude) => IsLatitude(latitude) && IsLongitude(longitude);

    /// <summary>The same longitude, between −180 and 180.</summary>
    public static double Wrap(double longitude) => Math.IEEERemainder(longitude, 360);

    /// <summary>Seven decimals are about a centimetre.</summary>
    public override string ToString() => $"latitude {Written(Latitude)}, longitude {Written(Longitude)}";

    /// <summary>Adding zero takes the sign off a negative zero.</summary>
    private static string Written(double degrees) => $"{Math.Round(degrees, 7) + 0.0:0.#######}";
}
