using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace Tropical.Generators.Roslyn.Calls;

/// <summary>Says which locals of a body keep their first value. A use is harmless only if it is known to be.</summary>
internal sealed class Locals
{
    private readonly ILookup<ISymbol?, ILocalReferenceOperation> uses;
    private readonly List<IVariableDeclaratorOperation> declarations;
    private readonly bool hasErrors;

    public Locals(IOperation inside)
    {
        IOperation body = inside;
        while (body.Parent is not null)
        {
            body = body.Parent;
        }

        List<IOperation> all = [.. body.Descendants()];
        uses = all.OfType<ILocalReferenceOperation>()
            .ToLookup(reference => reference.Local, SymbolEqualityComparer.Default);
        declarations = [.. all.OfType<IVariableDeclaratorOperation>()];
        hasErrors = all.Exists(operation => operation is IInvalidOperation);
    }

    /// <summary>What a local starts with, if nothing else is put in it, and no test of it may guard the call.</summary>
    public IOperation? OnlyValue(ILocalSymbol local)
    {
        if (local.IsRef || hasErrors || !uses[local].All(IsOnlyRead) || uses[local].Any(IsTested))
        {
            return null;
        }

        IVariableDeclaratorOperation? declaration = declarations.Find(candidate =>
            SymbolEqualityComparer.Default.Equals(candidate.Symbol, local)
        );
        return declaration?.GetVariableInitializer()?.Value;
    }

    /// <summary>Whether what a local refers to may be written, through this local or a copy of it.</summary>
    public bool MayChangeInside(ILocalSymbol local)
    {
        ITypeSymbol? element = (local.Type as IArrayTypeSymbol)?.ElementType ?? local.Type.ArgumentOf("System.Span");
        if (element is not null && IsPlainValue(element))
        {
            return !uses[local].All(LeavesElements);
        }

        bool isPlain = IsPlainValue(local.Type.ArgumentOf("System.ReadOnlySpan") ?? local.Type);
        return !isPlain && !uses[local].All(ReadsOnlyNumbers);
    }

    /// <summary>Whether a copy of a value shares nothing with it that a problem could read.</summary>
    private static bool IsPlainValue(ITypeSymbol type) => IsPlainValue(type, TypeReader.MostDepth);

    private static bool IsPlainValue(ITypeSymbol type, int depth) =>
        type.SpecialType == SpecialType.System_String
        || type.AsNumber() is not null
        || (
            type.IsValueType
            && depth > 0
            && type.GetMembers()
                .OfType<IFieldSymbol>()
                .All(field => field.IsStatic || IsPlainValue(field.Type, depth - 1))
            && !MayWrapStorage(type)
        );

    /// <summary>A reference assembly can hide the fields of such structs as Memory and ImmutableArray.</summary>
    private static bool MayWrapStorage(ITypeSymbol type) =>
        type.IsRefLikeType || type.Name.Contains("Memory") || type.Name.Contains("Array");

    /// <summary>Whether a use of an object hands it to a solver, or only reads a number that is stored in it.</summary>
    private static bool ReadsOnlyNumbers(IOperation use) =>
        use.Parent switch
        {
            _ when use.Type.AsNumber() is not null => IsOnlyRead(use),
            IArgumentOperation { Parent: IInvocationOperation call, Parameter: { } parameter } => IsSolver(call)
                && !parameter.Type.Is("System.Span"),
            IConversionOperation conversion => (conversion.OperatorMethod is null || conversion.Type.IsSpan())
                && ReadsOnlyNumbers(conversion),
            IFieldReferenceOperation or IArrayElementReferenceOperation => ReadsOnlyNumbers(use.Parent),
            IPropertyReferenceOperation { Property: var property } read => (
                Packing.IsStorage(property) || WellKnown.IsInSystem(property.ContainingType)
            ) && ReadsOnlyNumbers(read),
            _ => false,
        };

    private static bool IsSolver(IInvocationOperation call) =>
        call.TargetMethod.Attribute(WellKnown.ProblemAttribute) is not null
        && !CallTarget.MayBeOverridden(call, valueOf: _ => null);

    private static bool IsTested(IOperation use) =>
        use.Parent switch
        {
            null => false,
            IInvocationOperation call when call.TargetMethod.Attribute(WellKnown.ProblemAttribute) is not null => false,
            _ => use.Type?.SpecialType == SpecialType.System_Boolean || IsTested(use.Parent),
        };

    private static bool LeavesElements(IOperation use) =>
        use.Parent switch
        {
            IConversionOperation { Parent: IForEachLoopOperation loop } => loop.LoopControlVariable
                is not IVariableDeclaratorOperation { Symbol.IsRef: true },
            IConversionOperation conversion => conversion.Type.Is("System.ReadOnlySpan") || ReadsOnlyNumbers(use),
            IArgumentOperation { Parameter.Type: IArrayTypeSymbol, Parent: IInvocationOperation call } => IsSolver(
                call
            ),
            IArrayElementReferenceOperation element => element.Type is { IsValueType: true } && IsOnlyRead(element),
            IPropertyReferenceOperation property => property.Property.Name == "Length"
                || (property.Property.IsIndexer && IsOnlyRead(property)),
            _ => false,
        };

    /// <summary>Whether a use of a variable copies its value, or that of a part, and no more.</summary>
    private static bool IsOnlyRead(IOperation use) =>
        use.Parent switch
        {
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.None or RefKind.In,
            IAssignmentOperation assignment => assignment.Target != use
                && assignment is not ISimpleAssignmentOperation { IsRef: true },
            IVariableInitializerOperation initializer => initializer.Parent
                is IVariableDeclaratorOperation { Symbol.IsRef: false },
            IConditionalOperation conditional => !conditional.IsRef,
            ITupleOperation tuple => IsOnlyRead(tuple),
            IFieldReferenceOperation field => IsOnlyRead(field),
            IPropertyReferenceOperation property => KeepsReference(use, property.Property)
                || (IsReadOnly(property.Property.GetMethod) && !property.Property.ReturnsByRef && IsOnlyRead(property)),
            IInvocationOperation invocation => KeepsReference(use, invocation.TargetMethod)
                || IsReadOnly(invocation.TargetMethod),
            { } access when access is IArrayElementReferenceOperation || access.IsImplicitIndexer() => IsContainer(use)
                || use.Type.AsNumber() is not null,
            { } parent => CopiesOperands(parent),
            null => false,
        };

    private static bool CopiesOperands(IOperation operation) =>
        operation
            is IConversionOperation
                or IBinaryOperation
                or IUnaryOperation
                or IArrayInitializerOperation
                or IArrayCreationOperation
                or IInterpolationOperation
                or IReturnOperation
                or IIsPatternOperation
                or INameOfOperation
                or IWithOperation
        || operation.IsCollection()
        || operation.IsSpread()
        || IsStackAlloc(operation);

    private static bool IsStackAlloc(IOperation operation) =>
        operation.Kind == OperationKind.None && operation.Syntax.GetFirstToken().IsKind(SyntaxKind.StackAllocKeyword);

    /// <summary>No member of a class or a span makes the variable refer elsewhere, though an extension might.</summary>
    private static bool KeepsReference(IOperation use, ISymbol member)
    {
        bool isOwnMemberOfContainer = IsContainer(use) && member.ContainingType.ContainingType is null;
        return isOwnMemberOfContainer || use.Type?.TypeKind is TypeKind.Class or TypeKind.Interface;
    }

    private static bool IsContainer(IOperation use) => use.Type is IArrayTypeSymbol || use.Type.IsSpan();

    private static bool IsReadOnly(IMethodSymbol? method) =>
        method is { IsReadOnly: true } or { ContainingType.IsReadOnly: true };
}
