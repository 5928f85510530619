#!/bin/sh
# Installs Foundry Planner for this user alone. "install.sh --remove" takes it away again.
set -eu

data=${XDG_DATA_HOME:-$HOME/.local/share}
here=$(cd "$(dirname "$0")" && pwd -P)
program=$data/foundry-planner/program
entry=$data/applications/foundry-planner.desktop
icon=$data/icons/hicolor/scalable/apps/foundry-planner.svg
command=$HOME/.local/bin/foundry-planner

case ${1:-} in
"") ;;
--remove)
    if [ "$(readlink "$command")" = "$program/foundry-planner" ]; then rm "$command"; fi
    rm -rf "$program" "$entry" "$icon"
    echo "Foundry Planner is removed. Your workbooks and settings are kept."
    exit
    ;;
*)
    echo "Usage: install.sh [--remove]" >&2
    exit 2
    ;;
esac

if [ ! -x "$here/FoundryPlanner" ]; then
    echo "Run the install.sh that is in the unpacked FoundryPlanner folder." >&2
    exit 2
fi

mkdir -p "$(dirname "$program")" "$(dirname "$entry")" "$(dirname "$icon")" "$(dirname "$command")"
# The old version goes only once the new one is copied whole.
rm -rf "$program.new"
cp -RP "$here" "$program.new"
rm -rf "$program"
mv "$program.new" "$program"

cp "$program/_internal/foundry_planner/_data/icon.svg" "$icon"
# A desktop entry escapes twice: once for the quotes, once as a string.
quoted=$(printf %s "$program/FoundryPlanner" | sed -e 's/[\\"`$]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')
{
    grep -v '^Exec=' "$program/foundry-planner.desktop"
    printf 'Exec="%s" %%F\n' "$quoted"
} >"$entry"

echo "Foundry Planner is installed in $program, and is in the applications menu."
if [ -e "$command" ] && [ "$(readlink "$command")" != "$program/foundry-planner" ]; then
    echo "$command belongs to another installation, and is left as it is."
else
    ln -sf "$program/foundry-planner" "$command"
    echo "The command is $command."
fi
