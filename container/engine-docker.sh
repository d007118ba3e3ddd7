# shellcheck shell=bash disable=SC2154,SC2034
# The engine of container/try where Docker runs. engine-buildah.sh has the same functions.

image=galley-try-$$

build_image() {
    DOCKER_BUILDKIT=1 docker build --tag "$image" ${BASE:+--build-arg "BASE=$BASE"} "$@" .
}

image_bytes() {
    docker image inspect --format '{{.Size}}' "$image"
}

# in_image OPTIONS... -- COMMAND...: runs a command in place of the entry point.
in_image() {
    split "$@"
    docker run --rm --label "$image" "${options[@]}" --entrypoint "${words[0]}" "$image" "${words[@]:1}"
}

# galley OPTIONS... -- ARGUMENTS...
galley() {
    split "$@"
    docker run --rm --label "$image" "${options[@]}" "$image" "${words[@]}"
}

# start OPTIONS... -- ARGUMENTS...: starts a server, and sets $port. Its output goes to $log.
start() {
    split "$@"
    server=$(docker run --detach --label "$image" --publish 127.0.0.1::3000 --health-interval 1s "${options[@]}" \
        "$image" "${words[@]}")
    docker logs --follow "$server" >"$log" 2>&1 &
    await "the server to start" has_started
    port=$(docker port "$server" 3000/tcp)
    port=${port##*:}
}

is_healthy() {
    [[ $(docker inspect --format '{{.State.Health.Status}}' "$server") == healthy ]]
}

terminate() {
    docker kill --signal TERM "$server" >/dev/null
}

has_stopped() {
    [[ $(docker inspect --format '{{.State.Running}}' "$server") == false ]]
}

# Sets $status to the exit status of the server, which has stopped.
collect() {
    status=$(docker wait "$server")
}

remove_containers() {
    local container
    for container in $(docker ps --all --quiet --filter "label=$image"); do
        docker rm --force "$container" >/dev/null
    done
}

remove_image() {
    docker image inspect "$image" &>/dev/null || return 0
    # What a container wrote belongs to its user, and the user of this script may not be allowed to delete it.
    in_image --user 0 --volume "$work/books:/books" -- find /books -mindepth 1 -delete
    docker image rm "$image" >/dev/null
}
