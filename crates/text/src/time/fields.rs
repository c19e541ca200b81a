//! What an expression says, before any calendar is consulted.

macro_rules! fields {
    ($($(#[$doc:meta])* $field:ident,)*) => {
        /// One number that an expression may state. A flag is present or absent; its value is 1.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Field { $($(#[$doc])* $field,)* }

        impl Field {
            const ALL: &[Self] = &[$(Self::$field,)*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$field => stringify!($field),)* }
            }
        }
    };
}

fields! {
    Year,
    Month,
    /// -1 is the month's last.
    Day,
    /// Monday is 1.
    Weekday,
    /// Several weekdays, a bit for each: 周一三五 sets bits 1, 3 and 5.
    Weekdays,
    /// Which such weekday of the month; -1 is the last.
    Nth,
    /// The weekday given beside a date: 3月1日（周一）.
    StatedWeekday,
    /// Counted from the first in January: 清明 is 7.
    SolarTerm,
    /// How many years a period covers: 10 in 90年代.
    Years,
    /// Centuries from the current one, with `Year` counted within it: 上世纪90年代.
    CenturyOffset,
    /// The last month, day or weekday of a stretch that starts at the one given: 周末, 上旬.
    Through,
    /// Whole periods from the current one: 明年 is 1, 上个月 is -1, 本周 is 0.
    YearOffset,
    MonthOffset,
    WeekOffset,
    DayOffset,
    /// A distance from now, negative for the past: 三天后, 半小时前.
    ShiftMonths,
    ShiftDays,
    ShiftSeconds,
    /// The hours that a part of the day covers; the end may pass 24.
    PartStart,
    PartEnd,
    Hour,
    /// The later hour of a guess: the 9 of 八九点.
    LatestHour,
    /// Negative in 差五分三点.
    Minute,
    Second,
    /// Minutes east of Greenwich, in an ISO 8601 timestamp.
    UtcOffset,
    /// Flag: the hour may be on either side of noon.
    TwelveHour,
    /// Flag: 每天.
    Daily,
    /// Flag: 每周, 每月, 每年.
    Recurring,
    /// Flag: the date is in the lunar calendar.
    Lunar,
    /// Flag: 闰四月.
    LeapMonth,
    /// Flag: the time between now and the shift: 过去十年.
    Stretch,
    /// Flag: the 现在 of 现在到八点.
    Now,
    /// Flag: the words have several readings, or none: 3/7/2027, 25点.
    Unsure,
}

/// The fields that an expression states.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Fields {
    present: u64,
    values: [i32; Field::ALL.len()],
}

impl Default for Fields {
    fn default() -> Self {
        Self { present: 0, values: [0; Field::ALL.len()] }
    }
}

impl Fields {
    pub fn iter(&self) -> impl Iterator<Item = (Field, i32)> {
        let stated = Field::ALL.iter().filter(|&&field| self.has(field));
        stated.map(|&field| (field, self.values[field as usize]))
    }

    pub(super) fn set(&mut self, field: Field, value: i32) {
        self.present |= 1 << field as u32;
        self.values[field as usize] = value;
    }

    pub(super) fn has(&self, field: Field) -> bool {
        self.present & (1 << field as u32) != 0
    }

    pub(super) fn get(&self, field: Field) -> Option<i32> {
        self.has(field).then_some(self.values[field as usize])
    }

    pub(super) fn is_empty(&self) -> bool {
        self.present == 0
    }

    /// Whether a time of day can follow.
    pub(super) fn names_a_day(&self) -> bool {
        use Field::*;
        [Day, Weekday, Weekdays, SolarTerm, DayOffset, ShiftDays, ShiftMonths, Daily]
            .iter()
            .any(|&f| self.has(f))
            && !self.has(ShiftSeconds)
            && !self.has(Stretch)
    }
}
