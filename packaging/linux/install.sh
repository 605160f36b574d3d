#!/bin/sh
# Add this copy of RopeDesk to the user's menu, with the .ropedesk file type. --remove undoes it.
set -eu
here=$(dirname "$(readlink -f -- "$0")")
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$data/applications/ropedesk.desktop
type=$data/mime/packages/ropedesk.xml
drawn=$data/icons/hicolor/scalable/apps/ropedesk.svg
picture=$data/icons/hicolor/256x256/apps/ropedesk.png

case ${1:-} in
--remove)
    rm -f "$entry" "$type" "$drawn" "$picture"
    echo "RopeDesk is out of the menu."
    ;;
"")
    if [ "$(printf '%s' "$here" | iconv -c -f UTF-8 -t UTF-8 | tr -d '\001-\037')" != "$here" ]; then
        echo "A menu cannot name this folder: its path has a control character, or is not UTF-8. Rename it." >&2
        exit 1
    fi
    install -D -m 644 "$here/ropedesk.xml" "$type"
    install -D -m 644 "$here/ropedesk.svg" "$drawn"
    install -D -m 644 "$here/ropedesk.png" "$picture"
    mkdir -p "$data/applications"
    # Exec is unescaped twice, as a string and as a quoted argument, and % starts a field code.
    program=$(printf '%s\n' "${here%/*}/ropedesk-gui" | sed 's/[\\"`$]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
    {
        grep -v '^Exec=' "$here/ropedesk.desktop"
        # Desktops look for the first word before they unescape it, and allow no = in it. So sh is that word.
        printf 'Exec=sh -c %s "%s" %%f\n' '"exec \\"\\$0\\" \\"\\$@\\""' "$program"
    } >"$entry"
    echo "RopeDesk is in the menu. Run this again if you move its folder."
    ;;
*)
    echo "usage: $0 [--remove]" >&2
    exit 2
    ;;
esac

if command -v update-mime-database >/dev/null && [ -d "$data/mime" ]; then
    update-mime-database "$data/mime"
fi
if command -v update-desktop-database >/dev/null && [ -d "$data/applications" ]; then
    update-desktop-database "$data/applications"
fi
