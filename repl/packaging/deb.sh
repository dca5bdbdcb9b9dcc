#!/bin/sh
# Packs the tree FOLDER/root into a Debian package beside FOLDER.  Usage: deb.sh FOLDER VERSION
set -eu
umask 022
version=$2
install -D -m 644 README.md "$1/root/usr/share/doc/fds/README.md"
cd "$1"
strip root/usr/bin/fds
gzip -9n root/usr/share/man/man*/fds.*

# dpkg-shlibdeps insists on the layout of a source package.
mkdir -p debian root/DEBIAN
echo 'Source: fds' >debian/control
depends=$(dpkg-shlibdeps -O root/usr/bin/fds | sed -n 's/^shlibs:Depends=//p')
[ -n "$depends" ]
architecture=$(dpkg --print-architecture)

cat >root/DEBIAN/control <<END
Package: fds
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-$(id -un)} <${DEBEMAIL:-$(id -un)@localhost}>
Installed-Size: $(du -sk root/usr | cut -f1)
Depends: $depends
Recommends: less
Section: math
Priority: optional
Description: floor diagram shell for counting nodal plane curves
 A computer-algebra shell for floor diagrams, templates, Severi degrees, node
 polynomials and their relative, refined and real variants.
END
dpkg-deb --root-owner-group --build root "../fds_${version}_$architecture.deb"
