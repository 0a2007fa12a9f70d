namespace Tropical.Samples;

/// <summary>A mistake that the user can mend. The message is all that they see, so it says what and where.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    public static InputException AtLine(int line, string message) => new($"line {line}: {message}");
}
