# shellcheck shell=bash
# Installs what `dev` needs, on Debian and its relatives or on macOS. Expects $cache to be set.

RUST_VERSION=1.95.0
TRUNK_VERSION=0.21.14
# Must be the version of the wasm-bindgen crate in web/Cargo.toml.
WASM_BINDGEN_VERSION=0.2.130

tools=${cache:?}/tools
export PATH=$tools/bin:$tools/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin

say() { echo "dev: $*" >&2; }
has() { command -v "$1" >/dev/null; }

die() {
    say "$@"
    exit 1
}

as_root() {
    if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi
}

install_packages() {
    say "installing the system packages: $*"
    if has apt-get; then
        as_root apt-get update -qq
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
    elif has brew; then
        brew install "$@"
    else
        die "found neither apt-get nor Homebrew; please install these and try again: $*"
    fi
}

need_command() {
    has "$1" || install_packages "$1"
}

rust_is_recent() {
    local minor
    minor=$(rustc --version 2>/dev/null | cut -d. -f2) || return 1
    ((minor >= $(cut -d. -f2 <<<"$RUST_VERSION")))
}

need_rust() {
    if [[ $(uname) == Darwin ]]; then
        xcode-select -p >/dev/null 2>&1 || die "please run 'xcode-select --install' and try again"
    elif ! has cc; then
        install_packages build-essential
    fi
    rust_is_recent && return
    if ! has rustup; then
        has curl || install_packages curl ca-certificates
        say "installing rustup"
        curl --proto '=https' -sSf https://sh.rustup.rs |
            sh -s -- -y --no-modify-path --default-toolchain "$RUST_VERSION"
    fi
    # This run alone uses it: the user's default toolchain stays as it is.
    export RUSTUP_TOOLCHAIN=$RUST_VERSION PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH
    hash -r
    rustup toolchain list | grep -q "^$RUST_VERSION" && return
    say "installing Rust $RUST_VERSION"
    rustup toolchain install "$RUST_VERSION"
}

has_wasm_target() {
    compgen -G "$("$1" --print target-libdir --target wasm32-unknown-unknown)/libstd-*" >/dev/null
}

need_wasm_target() {
    need_rust
    has_wasm_target rustc && return
    if ! { [[ -x /usr/bin/rustc ]] && has_wasm_target /usr/bin/rustc; }; then
        say "installing Rust's wasm target"
        has rustup && rustup target add wasm32-unknown-unknown && return
        has apt-get || die "rustup could not add the target wasm32-unknown-unknown"
        as_root scripts/wasm-target-from-debian.sh
    fi
    export PATH=$tools/bin:$tools/node_modules/.bin:/usr/bin:$PATH
}

# need_crate COMMAND CRATE VERSION [FLAGS]
need_crate() {
    [[ $("$1" --version 2>/dev/null) == *" $3"* ]] && return
    say "installing $2 $3 into $tools, which takes a few minutes"
    env -u CARGO_TARGET_DIR cargo install --debug --force --root "$tools" "$2@$3" "${@:4}"
    hash -r
}

need_node() {
    if ! has node || ! has npm; then
        if has apt-get; then install_packages nodejs npm; else install_packages node; fi
    fi
    # The scripts use import.meta.dirname, which came with Node 20.11.
    node --input-type=module -e 'const [a, b] = process.versions.node.split("."); process.exit(a > 20 || (a == 20 && b >= 11) ? 0 : 1)' && return
    say "installing Node 22 into $tools"
    npm install --silent --prefix "$tools" node@22
    hash -r
}

# need_node_packages FOLDER
need_node_packages() {
    local folder=$1
    need_node
    cmp -s "$folder/package-lock.json" "$folder/node_modules/.installed" && return
    say "installing the Node packages of $folder/package.json"
    (cd "$folder" && npm ci --silent && cp package-lock.json node_modules/.installed)
}

find_chromium() {
    local name
    for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome \
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" \
        /Applications/Chromium.app/Contents/MacOS/Chromium; do
        command -v "$name" && return
    done
    return 1
}

# Leaves the browser's path in CHROMIUM, which the user may also set.
need_chromium() {
    if ! find_chromium >/dev/null; then
        if has apt-get; then install_packages chromium; else install_packages google-chrome; fi
    fi
    CHROMIUM=$(find_chromium)
    export CHROMIUM
}

need_site_tools() {
    need_wasm_target
    need_crate trunk trunk "$TRUNK_VERSION" --locked
    need_crate wasm-bindgen wasm-bindgen-cli "$WASM_BINDGEN_VERSION"
    need_node_packages .
}
