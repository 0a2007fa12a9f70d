#!/usr/bin/env bash
# Measures what 200 different problems add to a rebuild: with them, and with the same methods written by hand.
set -euo pipefail
shopt -s inherit_errexit
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet pack "$root/src/Tropical.Runtime" --output "$work/feed" >/dev/null
version=$(dotnet msbuild "$root/src/Tropical.Runtime" -getProperty:Version)

plane='ReadOnlySpan<Point2<double>> r, ReadOnlySpan<double> w, ReadOnlySpan<double> d'
vectors='ReadOnlySpan<double> B, ReadOnlySpan<double> p, ReadOnlySpan<double> q, ReadOnlySpan<double> g, ReadOnlySpan<double> h'
problems=(
  'minimize max_j(ρ(x, r_j) + w_j) + N subject to ρ(x, r_j) ≤ d_j, s ≤ x_1 ≤ t'
  'minimize max_j(ρ(x, r_j) + w_j) + N subject to ρ(x, r_j) ≤ d_j, lo ≤ x ≤ hi'
  'minimize x⁻p ⊕ q⁻x ⊕ N subject to B x ≤ x, g ≤ x ≤ h'
  'minimize x⁻p ⊕ q⁻x ⊕ N subject to B x ≤ x, g ≤ x ≤ h'
)
parameters=(
  "$plane, double s, double t, out Segment2<double> x"
  "$plane, Point2<double> lo, Point2<double> hi, out Point2<double> x"
  "$vectors, [Size(4)] Span<double> x"
  "$vectors, Span<double> x"
)

for kind in handwritten generated; do
  mkdir "$work/$kind"
  cat >"$work/$kind/$kind.csproj" <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
  <ItemGroup><PackageReference Include="Tropical" Version="$version" /></ItemGroup>
</Project>
PROJECT
  for n in $(seq 200); do
    method="Optimum<double> Solve(${parameters[n % 4]})"
    if [ $kind = generated ]; then
      member="[TropicalProblem(\"${problems[n % 4]/N/$n}\")] public static partial $method;"
    else
      member="public static $method => throw null;"
    fi
    echo "using System; using Tropical; public partial class Problem$n { $member }" >"$work/$kind/Problem$n.cs"
  done
  dotnet restore "$work/$kind" --source "$work/feed" --packages "$work/packages" >/dev/null
done

milliseconds() {
  local TIMEFORMAT=%3R seconds
  seconds=$({ time dotnet build "$work/$1" --no-restore --no-incremental "${@:2}" >/dev/null; } 2>&1)
  echo $((10#${seconds//[.,]/}))
}

added() {
  local handwritten generated
  handwritten=$(milliseconds handwritten "$@")
  generated=$(milliseconds generated "$@")
  echo $((generated - handwritten))
}

cold=$(added -p:UseSharedCompilation=false)
echo "With no compiler server they add $cold ms."

# The first rounds warm the compiler server, as a day's work does.
rounds=$(for _ in $(seq 15); do added; done | tail -n 9 | sort -n)
echo "With a warm one they add $(sed -n 5p <<<"$rounds") ms, as the median of: $(xargs <<<"$rounds")."
