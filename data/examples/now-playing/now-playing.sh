#!/bin/sh
# Shows what MPD is playing. The arguments go to `cgram upload`: now-playing.sh --i2c addr=0x27

print_values() {
    song=$(mpc current --format 'title=[%title%|%file%]\nartist=%artist%' 2>/dev/null)
    if [ -z "$song" ]; then
        printf 'state=0\ntitle=\nartist=\nprogress=0\n'
        return
    fi
    state=1
    [ "$(mpc status %state%)" = playing ] || state=2
    progress=$(mpc status %percenttime% | tr -d ' %')
    printf 'state=%s\n%s\nprogress=%s\n' "$state" "$song" "$progress"
}

while print_values; do
    sleep 1
done | cgram upload "$(dirname "$0")/now-playing.cgram" --values "$@"
