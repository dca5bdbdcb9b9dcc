#!/bin/sh
# Installs what the given make goals need and this machine lacks. It probes for headers and
# commands, not for packages, so a library built by hand counts.
set -eu
CC=${CC:-cc}

# goals | probe | apt | dnf | pacman | Homebrew
needs='
.|stdio.h|gcc libc6-dev|gcc|gcc|gcc
.|gmp.h|libgmp-dev|gmp-devel|gmp|gmp
.|flint/flint.h|libflint-dev|flint-devel|flint|flint
.|readline/readline.h|libreadline-dev|readline-devel|readline|readline
.|curses.h|libncurses-dev|ncurses-devel|ncurses|ncurses
test sanitize manual tidy|criterion/criterion.h|libcriterion-dev|criterion-devel|criterion|criterion
test sanitize|tmux|tmux|tmux|tmux|tmux
run test sanitize|less|less|less|less|less
format check-format|clang-format|clang-format|clang-tools-extra|clang|clang-format
tidy|clang-tidy|clang-tidy|clang-tools-extra|clang|llvm
check-manual|mandoc|mandoc|mandoc|mandoc|mandoc
check-install fuzz|clang|clang|clang|clang|llvm
check-install|git|git|git|git|git
check-install deb|dpkg-shlibdeps|dpkg-dev|dpkg-dev|dpkg|dpkg
fuzz|libFuzzer|libclang-rt-dev|compiler-rt|compiler-rt|llvm'

is_present() {
    case $1 in
    *.h) printf '#include <stdio.h>\n#include <%s>\n' "$1" | $CC ${CPPFLAGS:-} -E - ;;
    libFuzzer) ls "$(clang --print-runtime-dir)"/libclang_rt.fuzzer* ;;
    *) command -v "$1" ;;
    esac >/dev/null 2>&1
}

is_wanted() {
    for goal in . $all_goals; do
        case " $1 " in *" $goal "*) return 0 ;; esac
    done
    return 1
}

all_goals=$*
apt='' dnf='' pacman='' brew=''
while IFS='|' read -r goals probe for_apt for_dnf for_pacman for_brew; do
    if is_wanted "$goals" && ! is_present "$probe"; then
        apt="$apt $for_apt" dnf="$dnf $for_dnf" pacman="$pacman $for_pacman" brew="$brew $for_brew"
    fi
done <<END
$needs
END
[ -n "$apt" ] || exit 0

if ! command -v apt-get >/dev/null; then
    cat >&2 <<END
Some packages are missing. Install them with one of
    sudo dnf install$dnf
    sudo pacman -S$pacman
    brew install$brew
With Homebrew, also give make CPPFLAGS=-I.../include and LDFLAGS=-L.../lib for each library.
END
    exit 1
fi

as_root=''
if [ "$(id -u)" != 0 ]; then
    command -v sudo >/dev/null || { echo "As root, run: apt-get install$apt" >&2; exit 1; }
    as_root=sudo
fi
echo "Installing$apt"
# One broken source must not stop us: the install says whether the lists were good enough.
$as_root apt-get update -qq || true
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $apt </dev/null
