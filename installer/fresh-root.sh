# shellcheck shell=bash
# A minimal Debian in a folder, for try-package and try-readme. It needs root and debootstrap.

# make_root RELEASE [FOLDER] sets $root. Without a folder, the root is removed on exit. A folder is kept, and used again.
make_root() {
    local release=$1 mirror
    ((EUID == 0)) || { echo "A fresh root can only be made by root." >&2; exit 1; }
    if [[ -n "${2:-}" ]]; then
        root=$(realpath -m "$2")
        if grep -qsx "$release" "$root/etc/scarp-fresh-root"; then
            return
        fi
        mkdir -p "$root"
        [[ -z $(ls -A "$root") ]] || { echo "$root is not empty, and is no root of $release that this script made." >&2; exit 1; }
    else
        root=$(mktemp -d)
        trap 'rm -rf --one-file-system "$root"' EXIT
    fi
    chmod 755 "$root"
    # Packages come from this machine's mirror. Where that is not Debian's, debootstrap chooses.
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    debootstrap --variant=minbase --include=ca-certificates "$release" "$root" ${mirror:+"$mirror"}
    echo "$release" >"$root/etc/scarp-fresh-root"
}

# in_root FOLDER COMMAND... runs with none of the caller's environment. Its /proc is mounted for it alone, and goes with it.
in_root() {
    local folder=$1
    shift
    unshare --fork --pid --kill-child --mount-proc --root "$root" --wd "$folder" \
        env -i PATH=/usr/sbin:/usr/bin HOME=/root LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive "$@"
}
