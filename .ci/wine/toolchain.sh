# Sourced from the top of the checkout. Sets cargo up to build for Windows with Debian's packages.
#
# Debian has no recent standard library for Windows, so cargo builds one from Debian's source of
# it. That compiler clashes with other installations of Rust, so it is unpacked and not installed.

windows_target=x86_64-pc-windows-gnu
windows_cache=$(realpath -m "${ROBOSCRIPT_WINDOWS_CACHE:-target/windows}")

# Prints the name of a package's first dependency that starts with a prefix.
dependency_of() {
    apt-cache depends "$1" | awk -v prefix="$2" '!found && $1 == "Depends:" && index($2, prefix) == 1 { print $2; found = 1 }'
}

unpack_compiler() {
    local folder=$1 library package
    $([ "$(id -u)" = 0 ] || echo sudo) apt-get update -qq
    library=$(dependency_of libstd-rust-web-dev libstd-rust-web-)
    .ci/install "$(dependency_of "$library" libllvm)"
    rm -rf "$folder"
    mkdir -p "$folder/usr/lib/rustlib/$windows_target/lib"
    (cd "$folder" && apt-get download -qq rustc-web rust-web-src libstd-rust-web-dev "$library")
    for package in "$folder"/*.deb; do
        dpkg -x "$package" "$folder"
        rm "$package"
    done
}

# The linker needs these two objects, which cargo does not build with the standard library.
compile_startup_objects() {
    local rustlib=$1/usr/lib/rustlib object
    for object in rsbegin rsend; do
        "$RUSTC" --target $windows_target --emit obj -o "$rustlib/$windows_target/lib/$object.o" \
            "$rustlib/src/rust/library/rtstartup/$object.rs"
    done
}

.ci/install gcc-mingw-w64-x86-64-win32
export RUSTC=$windows_cache/rust/usr/bin/rustc
export LD_LIBRARY_PATH=$windows_cache/rust/usr/lib/x86_64-linux-gnu${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_unwind
export CARGO_TARGET_DIR=$windows_cache/target
if [ ! -e "$windows_cache/rust/usr/lib/rustlib/$windows_target/lib/rsend.o" ]; then
    unpack_compiler "$windows_cache/rust"
    compile_startup_objects "$windows_cache/rust"
fi
