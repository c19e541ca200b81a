//! Keeps an app's SQL from the host's files and from other apps' connections.
//!
//! SQLite asks its authorizer after parsing, so no spelling or route gets around it.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

use rusqlite::ffi;
use rusqlite::hooks::{AuthAction, Authorization};

use super::{Error, Result};

/// Those that name no file. The rest are refused, and so is any that a later SQLite adds.
#[rustfmt::skip]
const KNOWN_PRAGMAS: &[&str] = &[
    "analysis_limit", "application_id", "auto_vacuum", "automatic_index", "busy_timeout",
    "cache_size", "cache_spill", "case_sensitive_like", "cell_size_check", "checkpoint_fullfsync",
    "collation_list", "compile_options", "count_changes", "data_version", "database_list",
    "default_cache_size", "defer_foreign_keys", "empty_result_callbacks", "encoding",
    "foreign_key_check", "foreign_key_list", "foreign_keys", "freelist_count", "full_column_names",
    "fullfsync", "function_list", "hard_heap_limit", "ignore_check_constraints",
    "incremental_vacuum", "index_info", "index_list", "index_xinfo", "integrity_check",
    "journal_mode", "journal_size_limit", "legacy_alter_table", "legacy_file_format",
    "locking_mode", "max_page_count", "mmap_size", "module_list", "optimize", "page_count",
    "page_size", "pragma_list", "query_only", "quick_check", "read_uncommitted",
    "recursive_triggers", "reverse_unordered_selects", "schema_version", "secure_delete",
    "short_column_names", "shrink_memory", "soft_heap_limit", "synchronous", "table_info",
    "table_list", "table_xinfo", "temp_store", "threads", "trusted_schema", "user_version",
    "wal_autocheckpoint", "wal_checkpoint", "writable_schema",
    // SQLCipher's, for one connection.
    "cipher_integrity_check", "cipher_page_size", "cipher_provider", "cipher_settings",
    "cipher_status", "cipher_version", "kdf_iter", "key", "rekey",
];

/// One loads a file as code, and the other takes an address to call.
const UNSAFE_FUNCTIONS: &[&str] = &["load_extension", "fts3_tokenizer"];

#[derive(Default)]
pub struct Guard {
    may_attach: AtomicBool,
    /// What was refused last. SQLite itself says only "not authorized".
    refused: Mutex<Option<String>>,
}

impl Guard {
    pub fn authorize(&self, action: AuthAction) -> Authorization {
        match action {
            // VACUUM attaches a nameless database of its own.
            AuthAction::Attach { filename: "" } => Authorization::Allow,
            // An app's SQL names files in its own terms, so only `attaching` may open one.
            AuthAction::Attach { .. } | AuthAction::Unknown { code: ffi::SQLITE_ATTACH, .. }
                if !self.may_attach.load(Ordering::Relaxed) =>
            {
                self.refuse("opening another file".to_owned())
            }
            AuthAction::Pragma { pragma_name, .. } if !is_among(KNOWN_PRAGMAS, pragma_name) => {
                self.refuse(format!("PRAGMA {pragma_name}"))
            }
            // Temporary tables stay in memory: their files would be in the host's folder for them.
            AuthAction::Pragma { pragma_name, pragma_value: Some(place) }
                if pragma_name.eq_ignore_ascii_case("temp_store")
                    && (place.starts_with('1') || place.eq_ignore_ascii_case("file")) =>
            {
                Authorization::Ignore
            }
            AuthAction::Function { function_name } if is_among(UNSAFE_FUNCTIONS, function_name) => {
                self.refuse(format!("{function_name}()"))
            }
            _ => Authorization::Allow,
        }
    }

    /// Runs `work`, which may attach a file.
    pub fn attaching<T>(&self, work: impl FnOnce() -> T) -> T {
        self.may_attach.store(true, Ordering::Relaxed);
        let result = work();
        self.may_attach.store(false, Ordering::Relaxed);
        result
    }

    /// Names what was refused, if that is why a statement failed.
    pub fn explain<T>(&self, result: Result<T>) -> Result<T> {
        let refused = self.refused.lock().unwrap_or_else(PoisonError::into_inner).take();
        result.map_err(|error| refused.map_or(error, Error::Refused))
    }

    fn refuse(&self, what: String) -> Authorization {
        *self.refused.lock().unwrap_or_else(PoisonError::into_inner) = Some(what);
        Authorization::Deny
    }
}

fn is_among(names: &[&str], name: &str) -> bool {
    names.iter().any(|listed| listed.eq_ignore_ascii_case(name))
}
