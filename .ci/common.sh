# shellcheck shell=bash
# This is what the checks share. Each runs after `mvn package`, in an empty folder whose path has a space.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d "${TMPDIR:-/tmp}/web panel.XXXXXX")
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
trap 'echo "${0##*/}: FAILED at line $LINENO: $BASH_COMMAND" >&2' ERR
cd "$scratch"
unset WEBPANEL_JAVA_OPTIONS WEBPANEL_CACHE JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
export XDG_CACHE_HOME=$scratch/cache

pass() {
    echo "${0##*/}: $1"
}

fail() {
    echo "${0##*/}: FAILED: $1" >&2
    [ ! -s "$scratch/err" ] || tail -n 40 "$scratch/err" >&2
    exit 1
}

# Prints the home of the JDK of this major version.
jdk() {
    local variable=JAVA_$1_HOME home homes=(/usr/lib/jvm/*)
    [ -z "${!variable:-}" ] || homes=("${!variable}")
    for home in "${homes[@]}"; do
        if [ -x "$home/bin/javac" ] && grep -qs "^JAVA_VERSION=\"$1[.\"]" "$home/release"; then
            echo "$home"
            return
        fi
    done
    fail "no JDK $1 in ${homes[*]}. Install one, or set $variable."
}

# Unpacks the archive as ./installed.
unpack() {
    unzip -q "$checkout"/cli/target/webpanel-*.zip -d unpacked
    mv unpacked/webpanel-* installed
    rmdir unpacked
}

# These run the bare jar. A short job is over before the optimising compiler or the vector kernel would pay.
short_options=(-XX:TieredStopAtLevel=1 -Dwebpanel.vector=false)
short_job() {
    "$(jdk 17)/bin/java" -XX:+UseSerialGC "${short_options[@]}" -jar "$checkout/cli/target/webpanel.jar" "$@"
}
long_job() {
    "$(jdk 17)/bin/java" -XX:+UseSerialGC "-Xmx${HEAP:-2g}" -jar "$checkout/cli/target/webpanel.jar" "$@"
}

# Writes to ./expected what the bare jar makes of the main job. The tests vouch for those numbers.
run_jar() {
    [ -z "${BUILD_LOCK:-}" ] || flock --shared "$BUILD_LOCK" true
    # Only the numbers are compared, so this Java is given no means to draw.
    JDK_JAVA_OPTIONS=--limit-modules=java.base,java.logging,java.management,java.xml \
        short_job run "$checkout/examples/surveyed-panel.toml" --out expected >/dev/null 2>err || fail "the jar failed"
    rm err
    jq -e '.status == "converged" and .fatigue.cycles > 0' expected/results.json >/dev/null || fail "the jar gives no life"
}

# Holds an output folder to ./expected, byte for byte.
same_numbers() {
    local file
    for file in expected/results.json expected/*.csv; do
        cmp "$file" "$1/${file##*/}" || fail "the numbers in $1 are not the jar's"
    done
    [ -s "$1/report.html" ] || fail "$1 has no report"
}

# Clones the checkout as ./clone. The origin is a new repository with the files as they stand, so that changes not yet
# committed are checked too, and a shallow or detached checkout does no harm. Line ends are set as on Windows.
clone() {
    local git=(git -C "$checkout" --git-dir "$scratch/origin.git" --work-tree "$checkout")
    git init --quiet --bare --initial-branch main origin.git
    "${git[@]}" add --all
    "${git[@]}" -c user.name=check -c user.email= -c commit.gpgSign=false commit --quiet --no-verify --message Snapshot
    git clone --quiet --config core.autocrlf=true "file://$scratch/origin.git" clone
}
