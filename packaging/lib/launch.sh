# shellcheck shell=sh disable=SC2154
# What the launchers of an archive and of a checkout share. Each sets these before it calls a function:
#   root      the folder that holds examples/
#   lib       the folder of this file
#   launcher  its own full path, by which webpanel starts more processes like itself
#   jar       the program
#   classes   the file for this jar's class-data archive, or nothing

fail() {
    echo "error: $1" >&2
    exit 2
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

user_options="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${WEBPANEL_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"

# Succeeds if the user's options for Java hold one of these words, which are separated by commas.
user_chose() {
    words=$1,
    while [ "$1" != - ] && [ -n "$words" ]; do
        case $user_options in
            *"${words%%,*}"*) return 0 ;;
        esac
        words=${words#*,}
    done
    return 1
}

# Sets java_version, or fails. The argument names what to install.
check_java() {
    advice="Install $1, version 17 or later, or set JAVA_HOME to one."
    command -v "$java" >/dev/null || fail "cannot find $java. $advice"
    # Unlike -version, this starts no virtual machine.
    java_version=$("$java" -fullversion 2>&1) || fail "$java does not run. $advice"
    java_version=${java_version##*version \"}
    java_version=${java_version%%\"*}
    case $java_version in
        [0-9][!0-9]* | 1[0-6] | 1[0-6][!0-9]*) fail "$java is version $java_version, which is too old. $advice" ;;
    esac
}

# An archive of the classes that a run loads shortens the start. Without it all still works, so nothing here is an error.
save_classes() (
    # The empty file claims the job. It stays if this Java cannot make an archive, so that it is asked only once.
    { mkdir -p "${classes%/*}" && (set -C && : >"$classes"); } 2>/dev/null || exit 0
    trial=$classes.trial
    # The archive outlasts this command's options, and one that clashed would leave it empty for good.
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    trap 'rm -rf "$trial"' EXIT
    trap 'rm -f "$classes"; exit 130' HUP INT TERM
    echo "Preparing webpanel to start faster. This happens once." >&2
    # Java can crash on half an archive, so it is written aside.
    {
        mkdir "$trial" &&
            "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dwebpanel.vector=false \
                -XX:ArchiveClassesAtExit="$trial/classes" -jar "$jar" \
                run "$root/examples/surveyed-panel.toml" --out "$trial/results" &&
            mv -f "$trial/classes" "$classes"
    } </dev/null >/dev/null 2>&1 || true
    # Each upgrade of webpanel or Java leaves one behind. One that is still wanted is made again.
    find "${classes%/*}" -name 'webpanel-*.classes' -mtime +90 -exec rm -f {} + 2>/dev/null || true
)

launch() {
    # In the C locale, Java 17 cannot open a file whose name is not ASCII.
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) export LC_ALL=C.UTF-8 ;;
    esac

    tuning=
    while read -r commands unless options; do
        case ,$commands, in
            ,all, | *,"${1:-all}",*) user_chose "$unless" || tuning="$tuning $options" ;;
        esac
    done <"$lib/java-options"
    # Huge pages spare a new process most of its page faults.
    if ! user_chose HugePages,LargePages && { read -r pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null; then
        case $pages in
            *'[madvise]'*) tuning="$tuning -XX:+UseTransparentHugePages" ;;
        esac
    fi

    if user_chose SharedArchive,ArchiveClasses,Xshare,AOT; then classes=; fi
    # Only run makes the archive, so the tasks of a cluster never wait for it. To Java, a colon separates two files.
    case $classes in
        '' | *:*) classes= ;;
        *) [ "${1:-}" != run ] || [ -e "$classes" ] || save_classes ;;
    esac
    [ -s "$classes" ] || classes=

    # The options split into words, but are not patterns.
    set -f
    # shellcheck disable=SC2086
    exec "$java" $tuning ${classes:+"-XX:SharedArchiveFile=$classes"} -Dwebpanel.launcher="$launcher" \
        ${WEBPANEL_JAVA_OPTIONS:-} -jar "$jar" "$@"
}
