//! Lets numbered pieces of work go ahead in their order, a fixed number at a time.

use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

/// A thread's panic is passed on where it is joined, so a lock that it held is still of use to the others.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(crate) struct Turns {
    /// Those with a lower number may start.
    allowed: Mutex<usize>,
    changed: Condvar,
}

/// Lets one more start when it is dropped.
pub(crate) struct Turn<'a>(&'a Turns);

impl Turns {
    pub fn new(at_a_time: usize) -> Self {
        Self { allowed: Mutex::new(at_a_time), changed: Condvar::new() }
    }

    /// Every number from 0 must take its turn, or the later ones wait for ever.
    pub fn wait_for(&self, number: usize) -> Turn<'_> {
        let allowed = lock(&self.allowed);
        drop(self.changed.wait_while(allowed, |allowed| number >= *allowed));
        Turn(self)
    }
}

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        *lock(&self.0.allowed) += 1;
        self.0.changed.notify_all();
    }
}

#[cfg(test)]
mod tests {
    use std::thread;

    use super::*;

    #[test]
    fn one_at_a_time_is_in_order_however_the_threads_start() {
        let (turns, order) = (&Turns::new(1), &Mutex::new(Vec::new()));
        thread::scope(|scope| {
            for number in (0..8).rev() {
                scope.spawn(move || {
                    let _turn = turns.wait_for(number);
                    order.lock().unwrap().push(number);
                });
            }
        });
        assert_eq!(*order.lock().unwrap(), [0, 1, 2, 3, 4, 5, 6, 7]);
    }
}
