#!/bin/sh
# Installs fds from the tarball, the Debian package and a clone, and runs each copy away from its
# source.  Usage: install.sh BUILD VERSION
set -eu
checkout=$PWD
build=$(cd "$1" && pwd)
version=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# N_8 at d = 13 is N^(13,8), from Appendix B of arXiv:1006.0218.
check() {
    [ "$("$2/bin/fds" -e 'nodepoly(8)(13)')" = 12282025653769635 ]
    "$2/bin/fds" -e 'lesson(3)' </dev/null >lesson.txt
    grep -q 620 lesson.txt
    ls "$2"/share/man/man1/fds.1* "$2"/share/man/man5/fds.5* "$2"/share/man/man7/fds.7* >/dev/null
    bash -n "$2/share/bash-completion/completions/fds"
    echo "ok: installed from $1"
}

tar -xzf "$build/fds-$version.tar.gz"
${MAKE:-make} -s -C "fds-$version" install CC=gcc PREFIX="$scratch/with space"
rm -r "fds-$version"
check 'the tarball, with gcc' "$scratch/with space"
${MAKE:-make} -s -C "$checkout" uninstall PREFIX="$scratch/with space"
[ -z "$(find "$scratch/with space" ! -type d)" ]

dpkg-deb --extract "$build/fds_${version}"_*.deb package
check 'the package' "$scratch/package/usr"

git clone -q "file://$checkout" clone
${MAKE:-make} -s -C clone install CC=clang DESTDIR="$scratch/staged" PREFIX=/opt
rm -rf clone
check 'a clone, with clang' "$scratch/staged/opt"
