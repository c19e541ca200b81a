//! Checks the wheel against a sorted list.

use fastrand::Rng;
use ohkits_timer::{Error, Key, Time, Wheel};

fn time(millis: f64) -> Time {
    Time::new(millis).unwrap()
}

/// A time from a fraction of a tick to centuries away, sometimes past, often tied with others.
fn near(now: f64, rng: &mut Rng) -> f64 {
    let reach = 2f64.powi(rng.i32(-2..44));
    match rng.u8(..20) {
        0..4 => now,
        4..7 => now - rng.f64() * reach,
        7..12 => now + rng.f64() * reach,
        12..16 => (now / reach).ceil() * reach + f64::from(rng.i8(-1..=1)),
        _ => (now + f64::from(rng.u8(..4))).floor(),
    }
}

#[test]
fn agrees_with_a_sorted_list() {
    let starts = [0.0, -70.5, 1.8e12, -1e15, 9.223372e18, 1e300, -1e300];
    for (seed, mut now) in (0..140).zip(starts.into_iter().cycle()) {
        let mut rng = Rng::with_seed(seed);
        let mut wheel = Wheel::new(time(now));
        let mut list: Vec<(f64, u8, Key)> = Vec::new();
        let advance_odds = rng.u8(1..30);
        for _ in 0..3000 {
            let key = rng.u32(..200);
            match rng.u8(..100) {
                roll if roll < advance_odds => {
                    now = near(now, &mut rng);
                    let count = list.partition_point(|timer| timer.0 <= now);
                    let due: Vec<Key> = list.drain(..count).map(|timer| timer.2).collect();
                    assert_eq!(wheel.advance(time(now)), due, "seed {seed}");
                }
                ..40 => {
                    let earliest = list.first().map(|timer| timer.0);
                    assert_eq!(wheel.next_deadline().map(Time::millis), earliest, "seed {seed}");
                }
                40..55 => {
                    let found = list.extract_if(.., |timer| timer.2 == key).count() == 1;
                    assert_eq!(wheel.cancel(key), found, "seed {seed}");
                }
                _ => {
                    let (deadline, priority) = (near(now, &mut rng), rng.u8(..4) * 85);
                    list.retain(|timer| timer.2 != key);
                    let at = list.partition_point(|t| (t.0, !t.1) <= (deadline, !priority));
                    list.insert(at, (deadline, priority, key));
                    wheel.schedule(key, time(deadline), priority);
                }
            }
            assert_eq!(wheel.len(), list.len(), "seed {seed}");
        }
    }
}

#[test]
fn a_refused_batch_changes_nothing() {
    let mut wheel = Wheel::new(time(0.0));
    let endless = wheel.schedule_many(&[0, 1], &[1.0, f64::INFINITY], &[0, 0]);
    assert_eq!(endless, Err(Error::NotFinite(f64::INFINITY)));
    assert_eq!(wheel.schedule_many(&[0, 1], &[1.0, 2.0], &[0]), Err(Error::UnevenBatch));
    assert!(wheel.is_empty());
}
