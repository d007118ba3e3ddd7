# shellcheck shell=bash disable=SC2154,SC2016
# What container/try checks. Each check_ function has a $book folder of its own, and fails at its first failed command.

# A user and group id that have no entry in the image's /etc/passwd and /etc/group.
stranger=54321:54321

# expect TEXT PART
expect() {
    [[ $1 == *"$2"* ]] || fail "expected '$2' in: $1"
}

# expect_no TEXT PART
expect_no() {
    [[ $1 != *"$2"* ]] || fail "did not expect '$2' in: $1"
}

# expect_status STATUS COMMAND...: sets $output to what the command printed.
expect_status() {
    local actual=0
    output=$("${@:2}" 2>&1) || actual=$?
    ((actual == $1)) || fail "expected status $1, not $actual, after: $output"
}

# get PATH [CURL OPTIONS...]
get() {
    curl --silent --show-error --noproxy '*' --max-time 60 "${@:2}" "http://127.0.0.1:$port/$1"
}

# shows PATH TEXT
shows() {
    [[ $(get "$1") == *"$2"* ]]
}

# Writes standard input as the second chapter, café.md.
write_book() {
    mkdir -p "$book/src"
    printf '[book]\ntitle = "Tried"\n' >"$book/book.toml"
    printf -- '- [One](one.md)\n- [Café](café.md)\n' >"$book/src/SUMMARY.md"
    printf '# One\n\nThe first draft.\n' >"$book/src/one.md"
    cat >"$book/src/café.md"
}

# open_socket PAGE: copies what the server sends to $book.socket. A server's WebSocket frames are not masked, so grep
# can read their text.
open_socket() {
    exec 3<>"/dev/tcp/127.0.0.1/$port"
    printf '%s\r\n' "GET /__galley/live?page=$1 HTTP/1.1" 'Host: localhost' 'Connection: Upgrade' 'Upgrade: websocket' \
        'Sec-WebSocket-Version: 13' 'Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==' '' >&3
    cat <&3 >"$book.socket" &
    await "the socket's greeting" grep -qs '"problems"' "$book.socket"
}

stop() {
    local since=${EPOCHREALTIME/[.,]/} took
    terminate
    await "the server to stop" has_stopped
    took=$(((${EPOCHREALTIME/[.,]/} - since) / 1000))
    collect
    ((took < 2000)) || fail "it took $took ms to stop"
    # 143 is how a shell reports an end by SIGTERM.
    ((status == 0 || status == 143)) || fail "it stopped with status $status"
    expect_no "$(<"$log")" Exception
}

serve_edit_and_stop() {
    write_book <<<'Crème brûlée.'
    start "$@" --volume "$book:/book:ro" --
    expect "$(get one.html)" 'The first draft.'
    expect "$(get caf%C3%A9.html)" 'Crème brûlée.'
    await "the health check to pass" is_healthy
    open_socket one.html
    printf '# One\n\nThe second draft.\n' >"$book/src/one.md"
    await "the edit to be pushed" grep -q 'The second draft' "$book.socket"
    stop
    if is_healthy; then fail "the health check passes without a server"; fi
}

check_a_read_only_book_is_served_and_an_edit_is_pushed() {
    serve_edit_and_stop
}

check_any_user_can_serve() {
    serve_edit_and_stop --user "$stranger"
}

check_the_defaults_suit_a_published_port_and_are_not_root() {
    output=$(in_image -- sh -c 'echo "$(id -u) $GALLEY_HOSTNAME:$GALLEY_PORT $(locale charmap)"')
    expect "$output" '1000 0.0.0.0:3000 UTF-8'
}

check_health_is_checked_under_a_base_path_and_a_password() {
    write_book <<<'Secret.'
    start --env GALLEY_AUTH=team:word --volume "$book:/book:ro" -- serve --base-path /draft/
    expect "$(get draft/one.html --output /dev/null --write-out '%{http_code}')" 401
    expect "$(get draft/one.html --user team:word)" 'The first draft.'
    await "the health check to pass" is_healthy
    stop
}

check_with_nothing_mounted_the_sample_shows_its_outputs() {
    start --user "$stranger" --
    await "the sample's outputs" shows code/running.html 'class="output'
    await "the whole sample to be rendered" shows __galley/status '"idle":true'
    expect "$(get __galley/status)" '"problems":[]'
    stop
}

check_any_user_can_export_to_a_writable_mount() {
    write_book <<<'Crème brûlée.'
    chmod 777 "$book"
    galley --user "$stranger" --volume "$book:/book" -- build --strict
    expect "$(<"$book/book/café.html")" 'Crème brûlée.'
}

check_an_export_that_cannot_be_written_gets_advice_that_works() {
    write_book <<<'Text.'
    expect_status 2 galley --user "$stranger" --volume "$book:/book" -- build
    expect "$output" "Run as its owner with '--user "
    expect_status 2 galley --volume "$book:/book:ro" -- build
    expect "$output" 'mounted read-only'
    expect "$output" '--dest-dir /site'
    mkdir -m 777 "$book.site"
    expect_status 0 galley --volume "$book:/book:ro" --volume "$book.site:/site" -- build --dest-dir /site
    expect_no "$output" 'galley: '
    expect "$(<"$book.site/one.html")" 'The first draft.'
}

check_the_programs_of_a_book_run_only_when_allowed() {
    write_book <<'END'
```bash run
touch /marks/block
```
END
    printf '[preprocessor.mark]\ncommand = "sh -c \\"touch /marks/preprocessor; exit 1\\""\n' >>"$book/book.toml"
    mkdir -m 777 "$book.marks"
    local mounts=(--volume "$book:/book:ro" --volume "$book.marks:/marks")
    start "${mounts[@]}" --
    await "the warning about the block" shows __galley/status 'src/café.md'
    await "the whole book to be rendered" shows __galley/status '"idle":true'
    stop
    galley "${mounts[@]}" -- build --dest-dir /tmp/site
    [[ -z $(ls "$book.marks") ]] || fail "these ran: $(ls "$book.marks")"

    galley "${mounts[@]}" --env GALLEY_NO_RUN=false -- build --dest-dir /tmp/site
    expect "$(ls "$book.marks")" $'block\npreprocessor'
}

check_the_saved_results_of_a_preprocessor_are_served_from_another_path() {
    write_book <<<'Text.'
    printf '[preprocessor.final]\ncommand = "sh final.sh"\nrenderers = ["html"]\n' >>"$book/book.toml"
    # The input is [context, book] on one line, and the answer is the book.
    cat >"$book/final.sh" <<'END'
sed -E 's/.*,(\{"(sections|items)":.*)\]$/\1/; s/first draft/final text/g'
END
    chmod 777 "$book"
    galley --user "$(id -u)" --volume "$book:/author" --env GALLEY_NO_RUN=false -- build /author --dest-dir /tmp/site
    start --user "$stranger" --volume "$book:/book:ro" --
    expect "$(get one.html)" 'The final text.'
    await "the whole book to be rendered" shows __galley/status '"idle":true'
    expect "$(get __galley/status)" '"problems":[]'
    stop
}

check_a_java_block_runs_and_draws_in_a_read_only_book() {
    write_book <<'END'
```java run
var image = new java.awt.image.BufferedImage(80, 20, java.awt.image.BufferedImage.TYPE_INT_RGB);
image.createGraphics().drawString("Text", 5, 15);
for (var format : new String[] {"png", "jpg"}) {
    javax.imageio.ImageIO.write(image, format, new java.io.File(System.getenv("GALLEY_OUT"), "text." + format));
}
System.out.println("drawn in " + 6 * 7 + " strokes");
```
END
    start --user "$stranger" --env GALLEY_NO_RUN=false --volume "$book:/book:ro" --
    await "the block's output" shows caf%C3%A9.html 'drawn in 42 strokes'
    stop
}

check_saved_outputs_are_shown_to_another_user() {
    write_book <<'END'
```java run
System.out.println("saved " + 6 * 7);
```
END
    chmod 777 "$book"
    galley --user "$stranger" --env GALLEY_NO_RUN=false --volume "$book:/book" -- build --strict
    start --volume "$book:/book:ro" --
    await "the saved output" shows caf%C3%A9.html 'saved 42'
    stop
}

# The image cannot make the result, so the check writes it. The digests in it are those of the two folders' names and of
# one.nim, and must be taken from a real build if either changes.
check_a_saved_nim_chapter_is_shown_without_nim() {
    mkdir -p "$book/book" "$book/.galley/outputs/book"
    printf '[nimib]\nsrcDir = "book"\nhomeDir = "docs"\n' >"$book/nimib.toml"
    printf 'var book = initBookWithToc:\n  entry("One", "one.nim")\n' >"$book/nbook.nim"
    printf 'import nimib\nnbInit\nnbCapture: echo "saved ", 6 * 7\nnbSave\n' >"$book/book/one.nim"
    cat >"$book/.galley/outputs/book/one.nim.json" <<'END'
{"format": 1, "modules": "", "folders": "6a41419f48ae7fc2", "inputs": {"book/one.nim": "789ab5f902f182ed"},
 "blocks": [{"line": 3, "kind": "output", "text": ["saved 42"]}]}
END
    start --user "$stranger" --volume "$book:/book:ro" -- serve nimib.toml
    expect "$(get one.html)" 'saved 42'
    await "the whole book to be rendered" shows __galley/status '"idle":true'
    expect "$(get __galley/status)" '"problems":[]'
    stop
}

check_a_mkdocs_site_is_served_and_exported_without_python() {
    mkdir -p "$book/docs"
    printf 'site_name: Tried\nmarkdown_extensions: [admonition, pymdownx.emoji]\n' >"$book/mkdocs.yml"
    printf '!!! tip\n    Drop the :anchor:.\n' >"$book/docs/café.md"
    start --user "$stranger" --volume "$book:/book:ro" -- serve mkdocs.yml
    expect "$(get caf%C3%A9/)" '⚓'
    stop
    galley --user "$(id -u)" --volume "$book:/book" -- build mkdocs.yml --strict
    expect "$(<"$book/site/café/index.html")" '⚓'
}

check_git_reads_the_repository_of_another_user() {
    write_book <<<'Text.'
    git -C "$book" init --quiet
    expect "$(in_image --user "$stranger" --volume "$book:/book:ro" -- git status --short)" '?? book.toml'
}

check_every_branch_of_a_repository_is_served_and_a_push_arrives() {
    write_book <<<'Text.'
    local git=(git -C "$book" -c user.name=Tester -c user.email=tester@example.com)
    "${git[@]}" init --quiet --initial-branch=main
    "${git[@]}" add --all
    "${git[@]}" commit --quiet --message First
    "${git[@]}" branch topic/a
    git clone --quiet --bare --no-hardlinks "$book" "$book.git"
    start --user "$stranger" --volume "$book.git:/remote.git:ro" -- serve --git /remote.git --fetch-every 1s
    expect "$(get branch/topic/a/caf%C3%A9.html)" 'Text.'
    printf '# One\n\nThe second draft.\n' >"$book/src/one.md"
    "${git[@]}" commit --quiet --all --message Second
    "${git[@]}" push --quiet "$book.git" HEAD:topic/a
    await "the push to be fetched" shows branch/topic/a/one.html 'The second draft.'
    expect "$(get one.html)" 'The first draft.'
    stop
}

# The image has no SSH server. ssh runs its ProxyCommand only once it has accepted the user, and opens no connection.
check_any_user_can_use_ssh() {
    local user
    for user in "$stranger" 65534:65534 1000:1000; do
        output=$(in_image --user "$user" -- ssh -G server)
        expect "$output" 'userknownhostsfile /tmp/.ssh/known_hosts'
    done
    expect_status 2 galley --user "$stranger" --env GALLEY_PORT=0 --env GALLEY_HOSTNAME=127.0.0.1 \
        --env "GIT_SSH_COMMAND=ssh -o 'ProxyCommand=sh -c \"echo connecting as %r >&2; :\"'" \
        -- serve --git git@server:book.git
    expect "$output" 'connecting as git'
}

check_galley_starts_from_the_class_data_archive() {
    output=$(galley --user "$stranger" --env GALLEY_JAVA_OPTS=-Xlog:class+load -- --version)
    expect "$(grep ' dev.galley.cli.Main source' <<<"$output")" 'shared objects file'
    expect "$(grep '^galley ' <<<"$output")" "galley $(sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)"
}
