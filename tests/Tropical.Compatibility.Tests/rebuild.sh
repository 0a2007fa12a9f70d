#!/usr/bin/env bash
# Compiles one folder's Solvers.cs with the release that it is named for, as in `rebuild.sh SecondRelease`.
# The tests need only the library that this leaves there, and never run it.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
name=${1:?Name a folder: FirstRelease or SecondRelease.}
declare -A commits=([FirstRelease]=9312620 [SecondRelease]=0d794a7)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git -C "$here/../.." archive "${commits[$name]}" | tar -x -C "$work"
mkdir "$work/$name"
cp "$here/$name/Solvers.cs" "$work/$name"
cat >"$work/$name/$name.csproj" <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk">
  <Import Project="../src/Tropical.props" />
  <PropertyGroup>
    <DebugType>none</DebugType>
  </PropertyGroup>
</Project>
PROJECT
dotnet build "$work/$name" --configuration Release -p:RunAnalyzers=false
cp "$work/artifacts/bin/$name/release/$name.dll" "$here/$name"
