//! Times as people read them.

use jiff::Timestamp;
use jiff::tz::TimeZone;

/// In this computer's time zone: `2026-03-09 14:05:31`.
pub fn local(time: Timestamp) -> String {
    time.to_zoned_datetime(TimeZone::system()).strftime("%Y-%m-%d %H:%M:%S").to_string()
}

pub fn now() -> String {
    local(Timestamp::now())
}
