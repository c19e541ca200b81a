//! Compiles SQLite as SQLCipher, which adds encryption and reads plain files unchanged.
//!
//! rusqlite's own SQLCipher build needs OpenSSL. libtomcrypt needs only a C compiler.

use sqlcipher_src::{LIBTOMCRYPT_INCLUDE_DIR, LIBTOMCRYPT_SOURCES, SOURCE_FILE, source_dir};

const SQLITE_OPTIONS: &str = "
    HAVE_ISNAN HAVE_STDINT_H=1 HAVE_USLEEP=1 SQLCIPHER_CRYPTO_LIBTOMCRYPT SQLITE_DEFAULT_MEMSTATUS=0
    SQLITE_ENABLE_API_ARMOR SQLITE_ENABLE_COLUMN_METADATA SQLITE_ENABLE_FTS3
    SQLITE_ENABLE_FTS3_PARENTHESIS SQLITE_ENABLE_FTS5 SQLITE_ENABLE_MATH_FUNCTIONS SQLITE_ENABLE_RTREE
    SQLITE_EXTRA_INIT=sqlcipher_extra_init SQLITE_EXTRA_SHUTDOWN=sqlcipher_extra_shutdown
    SQLITE_HAS_CODEC SQLITE_TEMP_STORE=2 SQLITE_THREADSAFE=1 SQLCIPHER_OMIT_LOG";

const CRYPTO_OPTIONS: &str = "
    LTC_NOTHING LTC_NO_FILE LTC_NO_MATH LTC_NO_TEST LTC_SOURCE LTC_CBC_MODE LTC_DEVRANDOM LTC_FORTUNA
    LTC_FORTUNA_POOLS=32 LTC_FORTUNA_WD=10 LTC_HASH_HELPERS LTC_HMAC LTC_PKCS_5 LTC_RIJNDAEL
    LTC_RNG_GET_BYTES LTC_SHA1 LTC_SHA256 LTC_SHA512";

const CRYPTO_PARTS: &str = "
    ciphers/aes/ hash_memory.c sha1.c sha256.c sha512.c mac/hmac/ modes/cbc/ pkcs_5_2.c fortuna.c
    rng_get_bytes.c crypt_argchk.c _descriptor.c _is_valid.c crypt_find_ crypt_register_cipher.c
    crypt_register_hash.c crypt_register_prng.c zeromem.c";

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let dir = source_dir();
    let is_needed = |file: &&&str| CRYPTO_PARTS.split_whitespace().any(|part| file.contains(part));
    let crypto = LIBTOMCRYPT_SOURCES.iter().filter(is_needed).map(|file| dir.join(file));

    let mut build = cc::Build::new();
    build.file(dir.join(SOURCE_FILE)).files(crypto).include(dir.join(LIBTOMCRYPT_INCLUDE_DIR));
    for option in SQLITE_OPTIONS.split_whitespace().chain(CRYPTO_OPTIONS.split_whitespace()) {
        let (name, value) = option.split_once('=').unzip();
        build.define(name.unwrap_or(option), value);
    }
    if std::env::var_os("CARGO_CFG_WINDOWS").is_some() {
        println!("cargo::rustc-link-lib=advapi32");
    } else {
        build.define("HAVE_LOCALTIME_R", None);
    }
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        build.define("HAVE_FDATASYNC", "1");
    }
    build.warnings(false).compile("sqlcipher");
}
