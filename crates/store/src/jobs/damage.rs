//! Telling a damaged row from a sound one, which SQLite cannot, and mending indexes around it.

use std::str::from_utf8;

use rusqlite::{Connection, OptionalExtension, Row, ffi, params};

use super::schema::{CREATE_INDEXES, DROP_INDEXES};
use super::{Error, Result};

/// The part of a row that never changes, and that its checksum covers.
pub(super) struct Texts<'a> {
    pub id: &'a str,
    pub rules: Option<&'a str>,
    pub payload: Option<&'a str>,
}

impl<'a> Texts<'a> {
    /// From a row that starts with `id, rules, payload`, if they are all UTF-8.
    pub fn of(row: &'a Row) -> rusqlite::Result<Option<Self>> {
        let text = |at: usize| -> rusqlite::Result<_> {
            Ok(row.get_ref(at)?.as_bytes_or_null()?.map(from_utf8).transpose())
        };
        Ok(match (text(0)?, text(1)?, text(2)?) {
            (Ok(Some(id)), Ok(rules), Ok(payload)) => Some(Self { id, rules, payload }),
            _ => None,
        })
    }

    /// From a row that starts with `id, rules, payload, checksum`, if they agree.
    pub fn verified(row: &'a Row) -> rusqlite::Result<Option<Self>> {
        let stored: Option<i64> = row.get(3)?;
        Ok(Self::of(row)?.filter(|texts| stored == Some(texts.checksum().into())))
    }

    pub fn checksum(&self) -> u32 {
        let mut hasher = crc32fast::Hasher::new();
        for text in [Some(self.id), self.rules, self.payload] {
            hasher.update(text.unwrap_or_default().as_bytes());
            // No text has this byte, so one cannot run into the next.
            hasher.update(&[0xff]);
        }
        hasher.finalize()
    }
}

pub(super) fn lossy_text(row: &Row, column: usize) -> rusqlite::Result<String> {
    Ok(String::from_utf8_lossy(row.get_ref(column)?.as_bytes()?).into_owned())
}

/// The id of a damaged row, from the index, whose copy is sound even if the row's is not.
pub(super) fn true_id(connection: &Connection, table: &str, row: &Row) -> rusqlite::Result<String> {
    let serial: i64 = row.get("serial")?;
    let own = lossy_text(row, 0)?;
    let index = format!("SELECT id FROM {table} INDEXED BY {table}_by_id");
    let agrees = format!("{index} WHERE id = ?1 AND serial = ?2");
    if connection.prepare_cached(&agrees)?.exists(params![own, serial])? {
        return Ok(own);
    }
    let search = format!("{index} WHERE +serial = ?1");
    Ok(connection.query_row(&search, [serial], |row| lossy_text(row, 0)).optional()?.unwrap_or(own))
}

/// SQLite refuses to change a row that differs from its entry in an index.
pub(super) fn is_index_mismatch(error: &Error) -> bool {
    let Error::Damaged { source: Some(source), .. } = error else { return false };
    source.sqlite_error().is_some_and(|it| it.extended_code.get() == ffi::SQLITE_CORRUPT_INDEX)
}

/// Damaged rows first get their ids back, lest two of them be the same.
pub(super) fn rebuild_indexes(connection: &Connection) -> Result<()> {
    let transaction = connection.unchecked_transaction()?;
    let mut damaged = Vec::new();
    for table in ["jobs", "failures"] {
        let mut select = connection
            .prepare(&format!("SELECT id, rules, payload, checksum, serial FROM {table}"))?;
        let mut rows = select.query([])?;
        while let Some(row) = rows.next()? {
            if Texts::verified(row)?.is_none() {
                let serial: i64 = row.get("serial")?;
                damaged.push((table, serial, true_id(connection, table, row)?));
            }
        }
    }
    connection.execute_batch(DROP_INDEXES)?;
    for (table, serial, id) in damaged {
        let restore = format!("UPDATE {table} SET id = ?2 WHERE serial = ?1");
        connection.execute(&restore, params![serial, id])?;
    }
    connection.execute_batch(CREATE_INDEXES)?;
    Ok(transaction.commit()?)
}
