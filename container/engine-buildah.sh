# shellcheck shell=bash disable=SC2154,SC2034
# The engine of container/try where there is no Docker: buildah, with no daemon and no image registry. Containers are
# chroots that share the machine's network and processes. engine-docker.sh has the same functions.

image=localhost/galley
store=${TRY_CACHE:-$work}
export BUILDAH_ISOLATION=chroot STORAGE_DRIVER=${STORAGE_DRIVER:-vfs}

command -v buildah >/dev/null || skip "there is no Docker engine, and buildah is not installed"
command -v debootstrap >/dev/null || skip "there is no Docker engine, and debootstrap is not installed"
((EUID == 0)) || skip "there is no Docker engine, and debootstrap needs root"
unshare --mount --uts chroot / true || skip "there is no Docker engine, and no privilege to mount and chroot"

# Runs buildah with a separate image store, so that the machine's images are neither used nor touched.
buildah() {
    mkdir -p "$store/tmp"
    TMPDIR=$store/tmp command buildah --root "$store/images" --runroot "$store/run" "$@"
}

make_base() {
    local container
    # In a mount namespace of its own, so that an interruption leaves nothing mounted.
    unshare --mount debootstrap --variant=minbase bookworm "$work/base" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"}
    # Removes the files that Debian's slim image also leaves out.
    rm -rf "$work"/base/{var/cache/apt/archives/*.deb,var/lib/apt/lists/*_*,usr/share/{doc,info,locale,man}/*}
    printf 'path-exclude /usr/share/%s/*\n' doc info locale man >"$work/base/etc/dpkg/dpkg.cfg.d/slim"
    container=$(buildah from scratch)
    buildah add --quiet "$container" "$work/base" /
    buildah config --env PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin "$container"
    buildah commit --quiet --rm "$container" localhost/base
    rm -rf "$work/base"
}

build_image() {
    buildah inspect --type image localhost/base &>/dev/null || make_base
    # The OCI format has no health check.
    buildah build --pull-never --format docker --tag "$image" --build-arg BASE=localhost/base ${TRY_CACHE:+--layers} "$@" .
}

image_bytes() {
    du --summarize --bytes "$(buildah mount "$(container)")" | cut -f 1
}

# Every run shares one container, because creating a container copies the whole image. Each run gets an empty /tmp.
container() {
    buildah inspect --type container try &>/dev/null || buildah from --pull-never --name try "$image" >/dev/null
    echo try
}

# setting NAME FIELD: sets the array NAME to a list in the image's configuration.
setting() {
    mapfile -d '' "$1" < <(buildah inspect --type image --format "{{range .Docker.Config.$2}}{{.}}{{\"\\x00\"}}{{end}}" "$image")
}

in_image() {
    local tmp
    split "$@"
    tmp=$(mktemp --directory "$work/tmp.XXXXXX")
    chmod 1777 "$tmp"
    buildah run --volume "$tmp:/tmp" "${options[@]}" "$(container)" -- "${words[@]}" </dev/null
}

# 'buildah run' ignores the image's entry point and command.
command_line() {
    split "$@"
    ((${#words[@]} > 0)) || setting words Cmd
    setting entry Entrypoint
    words=("${entry[@]}" "${words[@]}")
}

galley() {
    command_line "$@"
    in_image "${options[@]}" -- "${words[@]}"
}

# The network is the machine's, so the server is moved to a free port on the loopback address.
start() {
    command_line "$@"
    server_options=("${options[@]}" --env GALLEY_HOSTNAME=127.0.0.1)
    server_words=("${words[@]:${#entry[@]}}")
    : >"$log"
    # shellcheck disable=SC2016 # Expanded in the container.
    in_image "${server_options[@]}" --env GALLEY_PORT=0 -- sh -c 'echo "process $$" && exec "$@"' sh "${words[@]}" \
        >>"$log" 2>&1 &
    runner=$!
    await "the container to start" grep -q '^process ' "$log"
    server=$(sed -n 's/^process //p' "$log")
    await "the server to start" has_started
    port=$(sed -n 's|.*http://127.0.0.1:\([0-9]*\).*|\1|p' "$log" | head -n 1)
}

is_healthy() {
    local check
    setting check Healthcheck.Test
    in_image "${server_options[@]}" --env "GALLEY_PORT=$port" -- "${check[@]:1}" "${server_words[@]}" &>/dev/null
}

terminate() {
    kill -TERM "$server"
}

has_stopped() {
    ! kill -0 "$server" 2>/dev/null
}

collect() {
    status=0
    wait "$runner" || status=$?
    runner=
}

end_process_tree() {
    local child
    for child in $(pgrep -P "$1"); do end_process_tree "$child"; done
    kill -KILL "$1" 2>/dev/null || true
}

remove_containers() {
    [[ -n ${runner:-} ]] || return 0
    end_process_tree "$runner"
    collect 2>/dev/null
}

# Removes only the containers. The image is deleted along with the store's folder.
remove_image() {
    buildah rm --all >/dev/null
}
