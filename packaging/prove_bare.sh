#!/usr/bin/env bash
# Prove the builds in dist/ in a bare Debian root: no Python, no X libraries, no fonts, no network, an empty
# environment, an ordinary user, a read-only path with spaces and Cyrillic, and the real xcb platform.
#
# usage: sudo packaging/prove_bare.sh [ROOT]     (needs debootstrap and Xvfb; ROOT is made once, and kept)
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
root=$(realpath -m "${1:-$checkout/build/bare-root}")
place="/opt/Мої програми/Rope Desk"

if [ "${2:-}" != --isolated ]; then
    if [ ! -e "$root/etc/debian_version" ]; then
        mkdir -p "$root"
        debootstrap --variant=minbase bookworm "$root"
    elif [ -d "$root/debootstrap" ]; then
        echo "debootstrap did not finish in $root. Remove that folder and run this again." >&2
        exit 1
    fi
    # The mounts vanish with their namespace. Xvfb runs outside the root, in the same empty network.
    exec unshare --mount --net xvfb-run -a -s "-screen 0 1366x768x24 -ac" "$0" "$root" --isolated
fi

if compgen -G "$root/usr/bin/python*" || compgen -G "$root/usr/lib/*/libxcb*"; then
    echo "$root is not bare." >&2
    exit 1
fi
mkdir -p "$root$place"
mount -t tmpfs -o mode=755 programs "$root$place"
mount -t tmpfs scratch "$root/tmp"
mount -t proc proc "$root/proc"

shopt -s nullglob
programs=()
cd "$checkout/dist"
for checksum in ropedesk-*-linux-*.sha256; do
    sha256sum -c "$checksum"
    build=${checksum%.sha256}
    if [[ $build == *.tar.xz ]]; then
        tar -xf "$build" -C "$root$place"
        programs+=(ropedesk/ropedesk ropedesk/ropedesk-gui)
    else
        cp "$build" "$root$place"
        programs+=("$build")
    fi
done
if [ ${#programs[@]} = 0 ]; then
    echo "There is nothing in dist/. Run: python3 packaging/dev.py build" >&2
    exit 1
fi
mount -o remount,ro "$root$place"

status=0
for program in "${programs[@]}"; do
    echo "== $place/$program"
    chroot --userspec=65534:65534 "$root" /usr/bin/env -i DISPLAY="$DISPLAY" QT_QPA_PLATFORM=xcb \
        "$place/$program" selftest || status=1
done
echo "Exit status $status, on $(chroot "$root" getconf GNU_LIBC_VERSION)."
exit $status
