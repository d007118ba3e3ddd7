# shellcheck shell=sh disable=SC2154
# How Galley's JVM is started, for the launchers of a checkout and of a release. Each launcher sets $jar, then calls
# prepare_java, find_archive and launch.

say() {
    printf 'galley: %s\n' "$1" >&2
}

fail() {
    say "error: $1"
    exit 2
}

find_java() {
    if [ -n "${JAVA_HOME:-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "cannot find $java: set JAVA_HOME to a JDK 17 or newer, or unset it"
    else
        java=$(command -v java) || fail "cannot find java: install a JDK 17 or newer"
    fi
}

# Java 17 opens non-ASCII file names only in a UTF-8 locale. A locale that is set but not installed counts as C.
use_utf8() {
    [ "$(locale charmap 2>&1)" = UTF-8 ] && return
    if [ "$(LC_ALL=C.UTF-8 locale charmap 2>&1)" != UTF-8 ] &&
        [ "$(LC_ALL=en_US.UTF-8 locale charmap 2>&1)" = UTF-8 ]; then
        export LC_ALL=en_US.UTF-8
    else
        export LC_ALL=C.UTF-8
    fi
}

# Checks the version of Java. That takes a JVM start, so the check is skipped while the jar and its archive are current.
check_java() {
    version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9][^"]*\)".*/\1/p')
    [ -n "$version" ] || fail "$java does not run: install a JDK 17 or newer"
    [ "${version%%[!0-9]*}" -ge 17 ] || fail "Java $version is too old: install a JDK 17 or newer, or set JAVA_HOME to one"
}

prepare_java() {
    find_java
    use_utf8
    archive=
    # The JVM refuses to start with two collectors.
    case "${GALLEY_JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-} " in
        *-XX:+UseG1GC* | *-XX:+UseParallelGC* | *-XX:+UseZGC* | *-XX:+UseShenandoahGC*) collector= ;;
        *) collector=-XX:+UseSerialGC ;;
    esac
}

# A class-data archive is given the modification time of the jar that it was made from.
matches_jar() {
    # shellcheck disable=SC3013 # In every sh, and in POSIX since 2024.
    [ -f "$1" ] && ! [ "$1" -nt "$jar" ] && ! [ "$1" -ot "$jar" ]
}

# Writes the archive under a temporary name and renames it, so that no JVM sees a partial archive. If the archive cannot
# be made, an empty file takes its place, so that the next start does not try again. Runs in a subshell, so that its
# traps do not affect the launcher.
make_archive() (
    mkdir -p "${archive%/*}" 2>/dev/null
    part=$archive.$$
    trap 'rm -f "$part" "$part.time"' EXIT
    trap 'exit 2' HUP INT TERM
    touch -r "$jar" "$part.time" 2>/dev/null || exit 0

    for old in "${archive%/*}"/*.jsa; do
        case $old in
            */"$edition"-*) matches_jar "$old" || rm -f "$old" ;;
            *) rm -f "$old" ;;
        esac
    done
    if ! "$java" -XX:TieredStopAtLevel=1 ${collector:+"$collector"} "-XX:ArchiveClassesAtExit=$part" \
        -jar "$jar" warm-up || ! [ -f "$part" ]; then
        rm -f "$part"
        touch "$part"
    fi
    touch -r "$part.time" "$part" && mv -f "$part" "$archive"
    exit 0
) </dev/null >/dev/null 2>&1

# find_archive FOLDER [EDITION]: sets $archive to a class-data archive in the folder, and creates a missing archive.
#
# An archive halves the start-up time, and is valid for one Java and one jar. The JVM ignores an archive that does not
# match, but compares only the jar's size and modification time. EDITION is a number that tells jars apart when both
# may be equal. Java 17 archives only its own classes if the path of the jar has a space.
find_archive() {
    edition=${2:-0}
    # shellcheck disable=SC2012 # The listing is hashed, not parsed.
    key=$(LC_ALL=C TZ=UTC0 ls -dilLn "$java" "$jar" | cksum)
    archive=$1/$edition-${key%%[!0-9]*}.jsa
    if ! matches_jar "$archive"; then
        check_java
        make_archive || exit
    fi
    matches_jar "$archive" && [ -s "$archive" ] || archive=
}

launch() {
    set -f
    # Most of a short run's system time goes on faulting in the heap. Only Linux's JVM knows this flag.
    pages=
    [ -r /sys/kernel/mm/transparent_hugepage/enabled ] && pages=-XX:+UseTransparentHugePages
    # Objects that survive one collection in a build live until it ends, so they go straight to the old generation
    # instead of being copied between the survivor spaces.
    tenure=
    [ "${1:-}" = build ] && tenure=-XX:MaxTenuringThreshold=0
    # shellcheck disable=SC2086 # GALLEY_JAVA_OPTS is a list.
    exec "$java" -XX:TieredStopAtLevel=1 ${collector:+"$collector"} ${pages:+"$pages"} ${tenure:+"$tenure"} \
        -Xshare:auto -Xlog:disable ${archive:+"-XX:SharedArchiveFile=$archive"} ${GALLEY_JAVA_OPTS:-} -jar "$jar" "$@"
}
