//! The few functions of libuv that we use. They are looked up in the running program, so the addon
//! still loads in one that lacks them. Only libuv's public, stable layout is read.

use std::ffi::{c_int, c_uint, c_void};
use std::ptr;
use std::sync::OnceLock;

use crate::event_loop::{Activity, Handle, activity};

pub type Pointer = *mut c_void;
type Test = unsafe extern "C" fn(Pointer) -> c_int;
type SocketName = unsafe extern "C" fn(Pointer, *mut SocketAddress, *mut c_int) -> c_int;
pub type Callback = unsafe extern "C" fn(Pointer);

// The values of `uv_handle_type`.
const ASYNC: c_int = 1;
const FS_EVENT: c_int = 3;
const FS_POLL: c_int = 4;
const IDLE: c_int = 6;
const PIPE: c_int = 7;
const POLL: c_int = 8;
const PREPARE: c_int = 9;
const PROCESS: c_int = 10;
const TCP: c_int = 12;
const TIMER: c_int = 13;
const UDP: c_int = 15;

/// The start of `uv_loop_t`.
#[repr(C)]
struct LoopStart {
    _data: Pointer,
    _active_handles: c_uint,
    _handle_queue: [Pointer; 2],
    active_requests: c_uint,
}

#[repr(C)]
#[derive(Default)]
struct Metrics {
    _loop_count: u64,
    events: u64,
    _rest: [u64; 14],
}

/// Room for any `sockaddr`. Every system has the port of IPv4 and IPv6 in bytes 2 and 3.
#[repr(C, align(8))]
struct SocketAddress([u8; 128]);

pub struct Libuv {
    walk: unsafe extern "C" fn(Pointer, unsafe extern "C" fn(Pointer, Pointer), Pointer),
    metrics_info: unsafe extern "C" fn(Pointer, *mut Metrics) -> c_int,
    handle_get_type: Test,
    is_active: Test,
    is_closing: Test,
    is_readable: Test,
    has_ref: Test,
    tcp_getsockname: SocketName,
    tcp_getpeername: SocketName,
    handle_size: unsafe extern "C" fn(c_int) -> usize,
    prepare_init: unsafe extern "C" fn(Pointer, Pointer) -> c_int,
    prepare_start: unsafe extern "C" fn(Pointer, Callback) -> c_int,
    unref: Callback,
    close: unsafe extern "C" fn(Pointer, Option<Callback>),
}

impl Libuv {
    pub fn get() -> Option<&'static Self> {
        static FOUND: OnceLock<Option<Libuv>> = OnceLock::new();
        FOUND.get_or_init(Self::find).as_ref()
    }

    fn find() -> Option<Self> {
        #[cfg(unix)]
        let program = libloading::os::unix::Library::this();
        #[cfg(windows)]
        let program = libloading::os::windows::Library::this().ok()?;
        macro_rules! functions {
            ($($name:ident)*) => {
                // SAFETY: each field has the type that `uv.h` gives the function of its name.
                Self { $($name: *unsafe { program.get(concat!("uv_", stringify!($name))) }.ok()?),* }
            };
        }
        let found = functions!(
            walk metrics_info handle_get_type is_active is_closing is_readable has_ref
            tcp_getsockname tcp_getpeername handle_size prepare_init prepare_start unref close
        );
        std::mem::forget(program);
        Some(found)
    }

    /// # Safety
    /// `event_loop` is this thread's.
    pub unsafe fn activity(&self, event_loop: Pointer) -> Activity {
        unsafe extern "C" fn collect(handle: Pointer, all: Pointer) {
            // SAFETY: `all` is the vector below.
            unsafe { (*all.cast::<Vec<Pointer>>()).push(handle) }
        }
        let mut all: Vec<Pointer> = Vec::new();
        let mut metrics = Metrics::default();
        // SAFETY: the loop does not run meanwhile, so its handles stay as they are.
        unsafe {
            (self.walk)(event_loop, collect, (&raw mut all).cast());
            (self.metrics_info)(event_loop, &raw mut metrics);
            let handles: Vec<_> = all.into_iter().filter_map(|it| self.describe(it)).collect();
            activity(&handles, (*event_loop.cast::<LoopStart>()).active_requests, metrics.events)
        }
    }

    unsafe fn describe(&self, handle: Pointer) -> Option<Handle> {
        // SAFETY: the handle is alive, and only a stream is asked whether it is readable.
        let holds = |test: Test| unsafe { test(handle) != 0 };
        let port_by = |name: SocketName| {
            let (mut address, mut length) = (SocketAddress([0; 128]), 128);
            // SAFETY: only a TCP handle is asked, and the address has the room that we say.
            let status = unsafe { name(handle, &raw mut address, &raw mut length) };
            (status == 0).then(|| u16::from_be_bytes([address.0[2], address.0[3]]))
        };
        if holds(self.is_closing) {
            return Some(Handle::Ready);
        }
        let is_awaited = holds(self.is_active) && holds(self.has_ref);
        // SAFETY: as above.
        match unsafe { (self.handle_get_type)(handle) } {
            TCP => {
                let port = port_by(self.tcp_getsockname)?;
                Some(match port_by(self.tcp_getpeername) {
                    Some(peer_port) => Handle::Connection { port, peer_port, is_awaited },
                    None => Handle::Listener { port },
                })
            }
            _ if !is_awaited => None,
            IDLE => Some(Handle::Ready),
            // A pipe that listens is not readable.
            PIPE => holds(self.is_readable).then_some(Handle::Pipe),
            ASYNC => Some(Handle::Waker),
            FS_EVENT | FS_POLL => Some(Handle::FileWatcher),
            TIMER => Some(Handle::Timer),
            POLL | PROCESS | UDP => Some(Handle::Other),
            _ => None,
        }
    }

    /// Has the loop call `callback` with the new handle before each wait. The handle's first field
    /// is `data`. It does not keep the loop alive.
    ///
    /// # Safety
    /// `event_loop` is this thread's, and the handle goes to `stop` before the loop is closed.
    pub unsafe fn before_each_wait(
        &self,
        event_loop: Pointer,
        callback: Callback,
        data: Pointer,
    ) -> Pointer {
        // SAFETY: the memory has the size that libuv asks for. It is never freed, since Node may
        // unload the addon before libuv could say that it is done with it.
        unsafe {
            let words = (self.handle_size)(PREPARE).div_ceil(size_of::<Pointer>());
            let memory: &mut [Pointer] = vec![ptr::null_mut(); words].leak();
            memory[0] = data;
            let handle = memory.as_mut_ptr().cast();
            (self.prepare_init)(event_loop, handle);
            (self.prepare_start)(handle, callback);
            (self.unref)(handle);
            handle
        }
    }

    /// # Safety
    /// `handle` came from `before_each_wait` on this thread, and is stopped only once.
    pub unsafe fn stop(&self, handle: Pointer) {
        // SAFETY: as promised.
        unsafe { (self.close)(handle, None) }
    }
}
