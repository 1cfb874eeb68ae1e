//! Where tasks run.

/// A fork-join scheduler. Besides [`Rayon`], the experiments have one that counts work and span.
pub trait Pool: Clone + Send {
    /// How many tasks can run at once.
    fn threads(&self) -> usize;

    /// Runs both tasks, perhaps at once, and returns when both have ended.
    fn join(&self, first: impl FnOnce() + Send, second: impl FnOnce() + Send);
}

/// The rayon pool of the calling thread.
#[derive(Clone, Copy, Debug)]
pub struct Rayon;

impl Pool for Rayon {
    fn threads(&self) -> usize {
        rayon::current_num_threads()
    }

    fn join(&self, first: impl FnOnce() + Send, second: impl FnOnce() + Send) {
        rayon::join(first, second);
    }
}
