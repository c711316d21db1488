#!/usr/bin/env bash
# After a change to the tables in Storage/Db.cs, writes the migration NAME for both databases.
set -euo pipefail
cd "$(dirname "$0")/.."
name=${1:?Give the migration a name, such as AddSpotChecks.}
ef=artifacts/tools/dotnet-ef
[ -x $ef ] || dotnet tool install dotnet-ef --version 10.0.15 --tool-path artifacts/tools
export AddingMigration=true
dotnet build src/Worker -c Release -v quiet -p:RunAnalyzers=false
for kind in Sqlite Postgres; do
  $ef migrations add "$name" --no-build --configuration Release --project src/Worker --context "${kind}Db" --output-dir "Storage/Migrations/$kind"
done
