#!/usr/bin/env bash
# For a Debian machine on which rustup cannot download: installs Debian's newer Rust, and builds the
# wasm target's standard library for it from source. Run it as root.
set -euo pipefail

packages=(rustc-web cargo-web rust-web-src rust-web-llvm lld-22 rust-web-clippy rustfmt-web)
library=/usr/lib/rustlib/wasm32-unknown-unknown/lib

echo "Installing Debian's Rust: ${packages[*]}" >&2
apt-get update -qq
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}"

echo "Building the standard library for wasm into $library" >&2
crate=$(mktemp -d)
trap 'rm -rf "$crate"' EXIT
cd "$crate"
mkdir src
touch src/lib.rs
cat >Cargo.toml <<'EOF'
[package]
name = "empty"
edition = "2024"

[profile.release]
panic = "abort"
EOF
CARGO_TARGET_DIR=target RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
    RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    /usr/bin/cargo build --release -Zbuild-std=std,panic_abort --target wasm32-unknown-unknown

mkdir -p "$library"
cp target/wasm32-unknown-unknown/release/deps/lib*.{rlib,rmeta} "$library"
