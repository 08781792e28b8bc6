#!/usr/bin/env bash
# Checks that each folder includes only from itself and from the folders before it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

layers=(
    solver/{text,model,roads,layout,rules,pareto,similarity,search,methods,decision,io,project,api}
    ui/{style,document,widgets,maps,models,charts,editing,panels,views,import,report,window}
    app/{cli,desktop}
)

# Prints one line for each include under the root that breaks the order.
breaches() (
    cd "$1"
    grep -rHE '^#include ("|<Q)' solver ui app --include='*.h' --include='*.cpp' |
        awk -v order="${layers[*]}" '
        function layerOf(path,    parts) {
            split(path, parts, "/")
            return parts[1] "/" parts[2]
        }
        BEGIN {
            count = split(order, names, " ")
            for (i = 1; i <= count; ++i) rank[names[i]] = i
        }
        {
            split($0, quoted, "\"")
            own = layerOf($0)
            used = layerOf(quoted[2])
            if (!(own in rank)) print $0 "  (its folder is no layer)"
            else if (/#include <Q/ && own ~ /^(solver|app\/cli)/) print $0 "  (Qt)"
            else if (own == "app/cli" && used ~ /^ui/) print $0 "  (the window)"
            else if (used in rank && rank[used] > rank[own]) print $0 "  (a later layer)"
            else if (own == "solver/io" && used ~ /search|methods|decision/) print $0 "  (a search)"
        }'
)

# The check must find each kind of breach in a tree that has them.
sample=$(mktemp -d)
trap 'rm -rf "$sample"' EXIT
mkdir -p "$sample"/{solver/{model,io,other},ui,app}
printf '#include "solver/rules/legs.h"\n#include <QString>\n' >"$sample/solver/model/a.h"
printf '#include "solver/search/tour.h"\n#include "solver/model/plan.h"\n' >"$sample/solver/io/b.h"
printf '#include "solver/model/plan.h"\n' >"$sample/solver/other/c.h"
[[ $(breaches "$sample" | wc -l) == 4 ]]

found=$(breaches .)
if [[ -n $found ]]; then
    echo "$found"
    exit 1
fi
