# Sourced by the run scripts. Each need is "DEBIAN-PACKAGE=KIND:NAME", where KIND
# says how to look for NAME, so that a copy from elsewhere counts too.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
jobs=${JOBS:-$(getconf _NPROCESSORS_ONLN)}

command_needs=(
    g++=program:c++ make=program:make cmake=program:cmake
    libboost-dev=header:boost/version.hpp
    libboost-program-options-dev=library:boost_program_options
    libexpat1-dev=header:expat.h
    nlohmann-json3-dev=header:nlohmann/json_fwd.hpp
    libgraphviz-dev=header:graphviz/cgraph.h
)
test_needs=(
    libboost-test-dev=library:boost_unit_test_framework
    coinor-cbc=program:cbc gdal-bin=program:ogrinfo
)
benchmark_needs=(liblemon-dev=library:lemon coinor-cbc=program:cbc time=program:time)

is_present() {
    local name=${1#*:}
    case ${1%%:*} in
        program) type -P "$name" ;;
        header) echo "#include <$name>" | c++ -E -x c++ - ;;
        library) echo 'int main() {}' | c++ -x c++ - "-l$name" -o "$2/probe" ;;
        package) dpkg-query --show --showformat='${Status}' "$name" | grep 'ok installed' ;;
    esac >/dev/null 2>&1
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

install_missing() {
    local need missing=() scratch
    scratch=$(mktemp -d)
    for need in "$@"; do
        is_present "${need#*=}" "$scratch" || missing+=("${need%%=*}")
    done
    rm -r "$scratch"
    [ ${#missing[@]} -eq 0 ] && return
    if ! type -P apt-get >/dev/null; then
        echo "If the build fails, install what Debian calls: ${missing[*]}" >&2
        return
    fi
    echo "Installing ${missing[*]}" >&2
    as_root apt-get update -qq >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# build TARGET [CMAKE-OPTION...], in the folder build.
build() {
    cmake -S "$root" -B "$root/build" "${@:2}" >&2
    cmake --build "$root/build" --parallel "$jobs" --target "$1" >&2
}
