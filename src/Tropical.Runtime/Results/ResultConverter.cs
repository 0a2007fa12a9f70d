#if NET
using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Tropical.CompilerServices;

/// <summary>
/// Writes results and witnesses as JSON. Left to itself the serializer would ask for a value that is not there, and
/// cannot write a span.
/// </summary>
/// <remarks>It is public so that generated serializers can make one, and it uses no reflection.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ResultConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => ConverterFor(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        ConverterFor(typeToConvert);

    private static JsonConverter? ConverterFor(Type type) =>
        type == typeof(Witness) ? new Converter<Witness>(Write)
        : type == typeof(WitnessItem) ? new Converter<WitnessItem>(Write)
        : OfOptimum(type, JsonMetadataServices.DoubleConverter)
            ?? OfOptimum(type, JsonMetadataServices.SingleConverter)
            ?? OfOptimum(type, JsonMetadataServices.Int32Converter)
            ?? OfOptimum(type, JsonMetadataServices.Int64Converter)
            ?? OfOptimum(type, JsonMetadataServices.TimeSpanConverter)
            ?? OfOptimum(type, JsonMetadataServices.DateTimeConverter)
            ?? (JsonConverter?)OfOptimum(type, JsonMetadataServices.DateTimeOffsetConverter);

    private static Converter<Optimum<T>>? OfOptimum<T>(Type type, JsonConverter<T> ofValue)
        where T : unmanaged =>
        type == typeof(Optimum<T>) ? new Converter<Optimum<T>>((json, result) => Write(json, result, ofValue)) : null;

    private static void Write<T>(Json json, Optimum<T> result, JsonConverter<T> ofValue)
        where T : unmanaged
    {
        json.Status(result.Status);
        json.Writer.WriteBoolean(json.Name(nameof(result.IsOptimal)), result.IsOptimal);
        json.Number(nameof(result.Value), result.IsOptimal ? result.Value : null, ofValue);
        if (!result.IsOptimal)
        {
            json.Writer.WriteString(json.Name("Reason"), result.ToString());
        }
    }

    private static void Write(Json json, Witness witness)
    {
        json.Status(witness.Status);
        double? amount = double.IsFinite(witness.Amount) ? witness.Amount : null;
        json.Number(nameof(witness.Amount), amount, JsonMetadataServices.DoubleConverter);
        json.Writer.WriteNumber(json.Name(nameof(witness.Count)), witness.Count);
        json.Writer.WriteBoolean(json.Name(nameof(witness.IsComplete)), witness.IsComplete);
        json.Writer.WriteString(json.Name("Reason"), witness.ToString());
        json.Writer.WriteStartArray(json.Name("Items"));
        foreach (WitnessItem item in witness)
        {
            json.Writer.WriteStartObject();
            Write(json, item);
            json.Writer.WriteEndObject();
        }

        json.Writer.WriteEndArray();
    }

    private static void Write(Json json, WitnessItem item)
    {
        json.Writer.WriteString(json.Name(nameof(item.Statement)), item.Statement);
        json.Writer.WriteBoolean(json.Name(nameof(item.IsObjective)), item.IsObjective);
        json.Writer.WriteString(json.Name(nameof(item.Parameter)), item.Parameter);
        json.Writer.WriteNumber(json.Name(nameof(item.Index)), item.Index);
        json.Writer.WriteNumber(json.Name(nameof(item.Column)), item.Column);
    }

    /// <summary>A writer that follows the caller's options for names, enums and numbers.</summary>
    private readonly record struct Json(Utf8JsonWriter Writer, JsonSerializerOptions Options)
    {
        public string Name(string name) => Options.PropertyNamingPolicy?.ConvertName(name) ?? name;

        public void Status(SolveStatus status)
        {
            Writer.WritePropertyName(Name(nameof(Status)));
            if (!TryWrite(status))
            {
                Writer.WriteNumberValue((int)status);
            }
        }

        public void Number<T>(string name, T? number, JsonConverter<T> plain)
            where T : unmanaged
        {
            Writer.WritePropertyName(Name(name));
            if (number is null)
            {
                Writer.WriteNullValue();
            }
            else if (!TryWrite(number.Value))
            {
                plain.Write(Writer, number.Value, Options);
            }
        }

        /// <summary>False if the options are those of a generated serializer that does not know the type.</summary>
        private bool TryWrite<T>(T value)
        {
            if (!Options.TryGetTypeInfo(typeof(T), out JsonTypeInfo? info))
            {
                return false;
            }

            JsonSerializer.Serialize(Writer, value, (JsonTypeInfo<T>)info);
            return true;
        }
    }

    private sealed class Converter<T>(Action<Json, T> writeMembers) : JsonConverter<T>
        where T : struct
    {
        /// <summary>Only a solver makes a result, so one that is read is not solved.</summary>
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            reader.TrySkip();
            return default;
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            writer.WriteStartObject();
            writeMembers(new(writer, options), value);
            writer.WriteEndObject();
        }
    }
}
#endif
