//! Writes cases as JSON Lines on several cores, in the order of one.

use std::{
    io::{self, Write},
    sync::{Mutex, PoisonError},
    thread,
};

use itertools::Itertools;

use super::{case::Answerer, enumerate::PlannedCase};
use crate::{Result, spec::Spec, turns::Turns};

/// Cases that a thread takes at a time.
const CHUNK: usize = 256;
/// Enumeration is serial, so more threads than this only wait.
const MOST_THREADS: usize = 4;

/// An output that takes numbered chunks from several threads, in the order of their numbers.
struct OrderedOutput<W> {
    turns: Turns,
    /// The output, until it has failed.
    out: Mutex<io::Result<W>>,
}

impl<W: Write> OrderedOutput<W> {
    /// Waits for the chunks before this one. Returns whether all is still well.
    fn write(&self, number: usize, chunk: io::Result<&[u8]>) -> bool {
        let _turn = self.turns.wait_for(number);
        let mut state = self.out.lock().unwrap_or_else(PoisonError::into_inner);
        if let Ok(out) = &mut *state
            && let Err(failure) = chunk.and_then(|bytes| out.write_all(bytes))
        {
            *state = Err(failure);
        }
        state.is_ok()
    }

    fn finish(self) -> io::Result<()> {
        self.out.into_inner().unwrap_or_else(PoisonError::into_inner)?.flush()
    }
}

/// Returns how many cases there were.
pub(super) fn write_lines<'a>(
    spec: &Spec,
    cases: impl Iterator<Item = PlannedCase<'a>> + Send,
    out: impl Write + Send,
) -> Result<usize> {
    let mut cases = cases.fuse();
    let chunks = std::iter::from_fn(move || Some(cases.by_ref().take(CHUNK).collect_vec()).filter(|it| !it.is_empty()));
    let chunks = Mutex::new(chunks.enumerate());
    let output = OrderedOutput { turns: Turns::new(1), out: Mutex::new(Ok(out)) };
    let threads = thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS);
    let count = thread::scope(|scope| {
        let others = (1..threads).map(|_| scope.spawn(|| write_chunks(spec, &chunks, &output))).collect_vec();
        let own = write_chunks(spec, &chunks, &output);
        let others = others.into_iter().map(|other| other.join().unwrap_or_else(|it| std::panic::resume_unwind(it)));
        own + others.sum::<usize>()
    });
    output.finish()?;
    Ok(count)
}

/// One thread's share. Returns how many cases it wrote.
fn write_chunks<'a>(
    spec: &Spec,
    chunks: &Mutex<impl Iterator<Item = (usize, Vec<PlannedCase<'a>>)>>,
    output: &OrderedOutput<impl Write>,
) -> usize {
    let (mut answerer, mut lines, mut count) = (Answerer::new(spec), Vec::new(), 0);
    let take = || chunks.lock().unwrap_or_else(PoisonError::into_inner).next();
    while let Some((number, cases)) = take() {
        count += cases.len();
        lines.clear();
        let serialised = cases.into_iter().try_for_each(|case| case.finish(&mut answerer).write_line(&mut lines));
        if !output.write(number, serialised.map(|()| &lines[..])) {
            break;
        }
    }
    count
}
