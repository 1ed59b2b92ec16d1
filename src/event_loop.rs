//! What the handles of an event loop say about work that may still come in.

pub use crate::protocol::LoopActivity as Activity;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Handle {
    /// The loop turns again at once: an immediate is queued, or a handle is closing.
    Ready,
    /// A server's socket. By itself it is no work.
    Listener {
        port: u16,
    },
    /// `is_awaited` is false for a socket that nobody reads, or that rests in a keep-alive pool.
    Connection {
        port: u16,
        peer_port: u16,
        is_awaited: bool,
    },
    Pipe,
    /// What another thread wakes the loop with: a message port, a worker, an addon's callback.
    Waker,
    FileWatcher,
    Timer,
    /// A child process, a UDP socket, or a descriptor that an addon polls.
    Other,
}

pub fn activity(handles: &[Handle], requests: u32, events: u64) -> Activity {
    let mut activity = Activity { finite: requests, events, ..Activity::default() };
    let mut timers = 0_u32;
    for handle in handles {
        match *handle {
            Handle::Ready => activity.finite += 1,
            Handle::Listener { .. } => {}
            Handle::Connection { port, peer_port, is_awaited } => {
                activity.open +=
                    u32::from(is_awaited && !serves_this_loop(handles, port, peer_port));
            }
            Handle::Pipe => activity.pipes += 1,
            Handle::Waker => activity.wakers += 1,
            Handle::FileWatcher => activity.file_watchers += 1,
            Handle::Timer => timers += 1,
            Handle::Other => activity.open += 1,
        }
    }
    // Node runs all of JavaScript's timers on one handle. Any other is an addon's.
    activity.open += timers.saturating_sub(1);
    activity
}

/// A server always reads its connections. If the client is here too, it tells whether a request is open.
fn serves_this_loop(handles: &[Handle], own: u16, client: u16) -> bool {
    let is_client = |handle: &Handle| matches!(*handle, Handle::Connection { port, peer_port, .. } if (port, peer_port) == (client, own));
    handles.contains(&Handle::Listener { port: own }) && handles.iter().any(is_client)
}

#[cfg(test)]
mod tests {
    use super::*;

    const SERVER: Handle = Handle::Listener { port: 80 };
    const ACCEPTED: Handle = Handle::Connection { port: 80, peer_port: 5000, is_awaited: true };

    fn client(is_awaited: bool) -> Handle {
        Handle::Connection { port: 5000, peer_port: 80, is_awaited }
    }

    #[test]
    fn only_what_someone_waits_for_is_open() {
        let cases: [(&[Handle], u32); 8] = [
            (&[SERVER], 0),
            (&[SERVER, ACCEPTED, client(false)], 0),
            (&[SERVER, ACCEPTED, client(true)], 1),
            (&[SERVER, ACCEPTED], 1),
            (&[client(true)], 1),
            (&[client(false)], 0),
            (&[Handle::Timer], 0),
            (&[Handle::Timer, Handle::Timer, Handle::Other], 2),
        ];
        for (handles, open) in cases {
            assert_eq!(activity(handles, 0, 0).open, open, "{handles:?}");
        }
    }

    #[test]
    fn ready_callbacks_count_with_the_requests() {
        assert_eq!(activity(&[Handle::Ready], 2, 0).finite, 3);
    }
}
