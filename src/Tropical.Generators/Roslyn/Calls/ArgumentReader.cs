using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Tropical.Generators.Checks;

namespace Tropical.Generators.Roslyn.Calls;

/// <summary>Works out what is certain of an argument's value. Whatever it does not recognize is not known.</summary>
internal sealed class ArgumentReader(IInvocationOperation call, Lazy<Locals> locals)
{
    private const int MostDepth = 32;

    private static readonly string[] Lists =
    [
        "System.Collections.Generic.List",
        "System.Collections.Generic.IList",
        "System.Collections.Generic.IReadOnlyList",
        "System.Collections.Immutable.ImmutableArray",
        "System.Memory",
        "System.ReadOnlyMemory",
    ];

    private readonly Dictionary<ILocalSymbol, Argument?> known = new(SymbolEqualityComparer.Default);
    private int depth;

    public Argument? Read(IOperation? operation)
    {
        depth++;
        Argument? argument = operation is null || depth > MostDepth ? null : Recognize(operation);
        depth--;
        return argument;
    }

    /// <summary>Whether a type is sure to hold just what it was filled with, in that order.</summary>
    private static bool IsList(ITypeSymbol? type) =>
        type is IArrayTypeSymbol || type.IsSpan() || Array.Exists(Lists, type.Is);

    private static Argument? Constant(IOperation operation)
    {
        if (operation.ConstantValue.Value is bool flag)
        {
            return new(Members: new Dictionary<string, Argument?> { [Member.OfFlag.Access] = new(flag ? 1 : 0) });
        }

        if (operation.Type.AsNumber() is null || operation.ConstantValue.Value is not { } value)
        {
            return null;
        }

        // An integer that a double would round is left unknown, rather than known wrongly.
        double number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        bool mayBeRounded = value is long or ulong && Math.Abs(number) >= 1L << 53;
        return mayBeRounded ? null : new(number);
    }

    /// <summary>Whether a conversion to something other than a number leaves all that is known as it was.</summary>
    private static bool KeepsContents(IConversionOperation conversion)
    {
        bool isTargetTyped =
            conversion.Operand is ITupleOperation or IObjectCreationOperation
            && SymbolEqualityComparer.Default.Equals(conversion.Operand.Type, conversion.Type);
        bool isToBase = conversion is { IsImplicit: true, Type.TypeKind: TypeKind.Class, Conversion.IsReference: true };
        return isToBase || IsList(conversion.Type) || conversion.Conversion.IsIdentity || isTargetTyped;
    }

    private Argument? Recognize(IOperation operation) =>
        operation switch
        {
            { ConstantValue.HasValue: true } => Constant(operation),
            IConversionOperation conversion => Conversion(conversion),
            not ILocalReferenceOperation when operation.Type.AsTime() is not null => Time(operation),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus, OperatorMethod: null } negation => Negation(
                negation
            ),
            IBinaryOperation { OperatorMethod: null } binary => Arithmetic(binary),
            IInvocationOperation invocation => Invocation(invocation),
            ILocalReferenceOperation reference => Local(reference.Local),
            IArrayCreationOperation array => NewArray(array),
            ITupleOperation tuple => Tuple(tuple),
            IObjectCreationOperation creation when creation.Type.Is("Tropical.SolutionSet") => SolutionSet(creation),
            IObjectCreationOperation creation when IsList(creation.Type) => NewList(creation),
            IObjectCreationOperation creation => NewObject(creation),
            IDefaultValueOperation when operation.Type.IsSpan() => Argument.List([]),
            IPropertyReferenceOperation { Property: { Name: "Empty" } empty } when empty.ContainingType.IsSpan() =>
                Argument.List([]),
            { Syntax: StackAllocArrayCreationExpressionSyntax or ImplicitStackAllocArrayCreationExpressionSyntax } =>
                StackAlloc(operation),
            _ when operation.IsCollection() => Collection(operation),
            _ => null,
        };

    private Argument? Conversion(IConversionOperation conversion)
    {
        if (conversion.OperatorMethod is { } userDefined && !IsList(userDefined.ContainingType))
        {
            return null;
        }

        Argument? operand = Read(conversion.Operand);
        return conversion.Type.AsNumber() switch
        {
            null => KeepsContents(conversion) ? operand : null,
            NumberKind.Double => operand,
            NumberKind.Float => operand?.Number is { } number ? new((float)number) : null,
            _ => conversion.IsImplicit ? operand : null,
        };
    }

    private Argument? Time(IOperation operation) =>
        new Times(operand => Read(operand)?.Number).TicksOf(operation) is { } ticks ? new(ticks) : null;

    private Argument? Negation(IUnaryOperation negation)
    {
        bool isExact =
            negation.Type?.SpecialType
            is SpecialType.System_Double
                or SpecialType.System_Single
                or SpecialType.System_Int32;
        return isExact && Read(negation.Operand)?.Number is { } number ? new(-number) : null;
    }

    private Argument? Arithmetic(IBinaryOperation binary)
    {
        if (
            binary.Type.AsNumber() != NumberKind.Double
            || Read(binary.LeftOperand)?.Number is not { } left
            || Read(binary.RightOperand)?.Number is not { } right
        )
        {
            return null;
        }

        return binary.OperatorKind switch
        {
            BinaryOperatorKind.Add => new(left + right),
            BinaryOperatorKind.Subtract => new(left - right),
            BinaryOperatorKind.Multiply => new(left * right),
            BinaryOperatorKind.Divide => new(left / right),
            _ => null,
        };
    }

    private Argument? Invocation(IInvocationOperation invocation)
    {
        IMethodSymbol method = invocation.TargetMethod;
        if (method.Name == "AsSpan" && method.ContainingType.Is("System.MemoryExtensions"))
        {
            return invocation.Arguments is [var whole] ? Read(whole.Value) : null;
        }

        return method.Name == "Empty" && method.ContainingType.Is("System.Array") ? Argument.List([]) : null;
    }

    private Argument? Local(ILocalSymbol local)
    {
        if (known.TryGetValue(local, out Argument? value))
        {
            return value;
        }

        // A local whose initializer names it is not known.
        known[local] = null;
        value = Read(locals.Value.OnlyValue(local));
        if (value is not null && locals.Value.MayChangeInside(local))
        {
            // Only an array or a span keeps its length.
            value = local.Type is IArrayTypeSymbol || local.Type.IsSpan() ? new(Lengths: value.Lengths) : null;
        }

        return known[local] = value;
    }

    private Argument? Collection(IOperation collection)
    {
        bool isKnown = IsList(collection.Type) && !collection.ChildOperations.Any(element => element.IsSpread());
        return isKnown ? Argument.List([.. collection.ChildOperations.Select(Read)]) : null;
    }

    private Argument? NewArray(IArrayCreationOperation array)
    {
        List<double?> sizes = [.. array.DimensionSizes.Select(size => Read(size)?.Number)];
        if (!sizes.TrueForAll(size => size is >= 0 and <= int.MaxValue))
        {
            return null;
        }

        IEnumerable<IOperation>? elements = array.Initializer?.ElementValues.SelectMany(row =>
            row is IArrayInitializerOperation inner ? inner.ElementValues : Enumerable.Repeat(row, 1)
        );
        return new(Lengths: [.. sizes.Select(size => (int)size!.Value)], Elements: elements?.Select(Read).ToList());
    }

    private Argument? Tuple(ITupleOperation tuple)
    {
        if (tuple.Type is not INamedTypeSymbol { IsTupleType: true } type)
        {
            return null;
        }

        Dictionary<string, Argument?> members = [];
        for (int i = 0; i < tuple.Elements.Length; i++)
        {
            members[TypeReader.AccessTo(type.TupleElements[i])] = Read(tuple.Elements[i]);
        }

        return new(Members: members);
    }

    private Argument? SolutionSet(IObjectCreationOperation creation) =>
        OnlyLength(creation.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value);

    private Argument? NewList(IObjectCreationOperation creation)
    {
        IEnumerable<IOperation> calls = creation.Initializer?.Initializers ?? Enumerable.Empty<IOperation>();
        List<IOperation?> items =
        [
            .. calls.Select(call =>
                call is IInvocationOperation { Arguments: [var only], TargetMethod.IsExtensionMethod: false }
                    ? only.Value
                    : null
            ),
        ];
        bool startsEmpty = creation.Arguments.All(argument => argument.Parameter?.Name == "capacity");
        return startsEmpty && !items.Contains(null) ? Argument.List([.. items.Select(Read)]) : null;
    }

    private Argument? NewObject(IObjectCreationOperation creation)
    {
        Dictionary<string, IOperation>? stores = Constructors.Stores(
            creation,
            PlainRecords.Recorded(call.TargetMethod)
        );
        return stores is null
            ? null
            : new(Members: stores.ToDictionary(store => store.Key, store => Read(store.Value)));
    }

    /// <summary>Roslyn has no operation for it, but gives its length and then its elements as children.</summary>
    private Argument? StackAlloc(IOperation operation)
    {
        List<IOperation> children = [.. operation.ChildOperations];
        if (operation.Syntax.ChildNodes().OfType<InitializerExpressionSyntax>().FirstOrDefault() is not { } initializer)
        {
            return children is [var length] ? OnlyLength(length) : null;
        }

        bool hasAll = children.Count == initializer.Expressions.Count + 1;
        return hasAll ? Argument.List([.. children.Skip(1).Select(Read)]) : null;
    }

    private Argument? OnlyLength(IOperation? length)
    {
        double? number = Read(length)?.Number;
        return number >= 0 ? new(Lengths: [(int)number]) : null;
    }
}
