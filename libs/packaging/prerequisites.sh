# Sourced by the run scripts. Each need is "DEBIAN-PACKAGE=KIND:NAME", where KIND
# says how to look for NAME, so that a copy from elsewhere counts too.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
jobs=${JOBS:-$(getconf _NPROCESSORS_ONLN)}

library_needs=(g++=program:c++ libboost-dev=header:boost/version.hpp)
library_test_needs=(
    "${library_needs[@]}" make=program:make cmake=program:cmake libboost-test-dev=library:boost_unit_test_framework
)
command_needs=(
    "${library_needs[@]}" make=program:make cmake=program:cmake
    libboost-program-options-dev=library:boost_program_options
    libboost-iostreams-dev=library:boost_iostreams
    libexpat1-dev=header:expat.h
    nlohmann-json3-dev=header:nlohmann/json_fwd.hpp
    libgraphviz-dev=header:graphviz/cgraph.h
    libosmium2-dev=header:osmium/version.hpp libprotozero-dev=header:protozero/version.hpp
    zlib1g-dev=header:zlib.h libzip-dev=header:zipconf.h libicu-dev=header:unicode/unorm2.h
    libjs-leaflet=file:/usr/share/javascript/leaflet/leaflet.min.js
)
test_needs=(
    libboost-test-dev=library:boost_unit_test_framework
    libgdal-dev=program:gdal-config osmium-tool=program:osmium
    coinor-cbc=program:cbc gdal-bin=program:ogrinfo bzip2=program:bzip2 xz-utils=program:xz python3=program:python3
    python3-pyosmium=package:python3-pyosmium
)
benchmark_needs=(liblemon-dev=library:lemon coinor-cbc=program:cbc time=program:time osmium-tool=program:osmium)

is_present() {
    local name=${1#*:}
    case ${1%%:*} in
        program) type -P "$name" ;;
        header) echo "#include <$name>" | c++ -E -x c++ - ;;
        library) echo 'int main() {}' | c++ -x c++ - "-l$name" -o "$2/probe" ;;
        file) test -e "$name" ;;
        package) dpkg-query --show --showformat='${Status}' "$name" | grep 'ok installed' ;;
    esac >/dev/null 2>&1
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# Runs apt-get once no other install holds its locks. Its own DPkg::Lock::Timeout
# does not cover those of the lists and the downloads.
patient_apt() {
    local deadline=$((SECONDS + 900)) output
    until output=$(as_root env DEBIAN_FRONTEND=noninteractive LC_ALL=C apt-get -qq "$@" 2>&1); do
        if [[ $output != *"Could not get lock"* ]] || ((SECONDS > deadline)); then
            echo "$output" >&2
            return 1
        fi
        echo "Waiting for another install to finish" >&2
        sleep 5
    done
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
    patient_apt update
    patient_apt install -y --no-install-recommends "${missing[@]}"
}

# build TARGET [CMAKE-OPTION...], in the folder build.
build() {
    cmake -S "$root" -B "$root/build" "${@:2}" >&2
    cmake --build "$root/build" --parallel "$jobs" --target "$1" >&2
}
