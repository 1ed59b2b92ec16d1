//! Lets JavaScript see what Node's event loop waits for, and act just before it does.

use napi::Env;
use napi::bindgen_prelude::{Function, FunctionRef};
use napi::sys;
use napi_derive::napi;

use super::libuv::{Libuv, Pointer};

fn loop_of(env: Env) -> napi::Result<(&'static Libuv, Pointer)> {
    let libuv = Libuv::get().ok_or_else(|| napi::Error::from_reason("libuv 1.45 is needed"))?;
    Ok((libuv, env.get_uv_event_loop()?.cast()))
}

#[napi]
#[cfg_attr(test, allow(dead_code, reason = "only JavaScript calls it"))]
pub fn loop_activity(env: Env) -> napi::Result<String> {
    let (libuv, event_loop) = loop_of(env)?;
    // SAFETY: an environment's loop is that of its thread.
    let activity = unsafe { libuv.activity(event_loop) };
    serde_json::to_string(&activity).map_err(|error| napi::Error::from_reason(error.to_string()))
}

struct Listener {
    env: Env,
    callback: FunctionRef<(), ()>,
}

#[napi]
#[cfg_attr(test, allow(dead_code, reason = "only JavaScript calls it"))]
pub fn before_loop_waits(env: Env, callback: Function<(), ()>) -> napi::Result<()> {
    let (libuv, event_loop) = loop_of(env)?;
    let listener = Box::into_raw(Box::new(Listener { env, callback: callback.create_ref()? }));
    // SAFETY: the listener lives until the handle is stopped, which is before the loop closes.
    let handle = unsafe { libuv.before_each_wait(event_loop, notify, listener.cast()) };
    env.add_env_cleanup_hook((), move |()| unsafe {
        libuv.stop(handle);
        drop(Box::from_raw(listener));
    })?;
    Ok(())
}

unsafe extern "C" fn notify(handle: Pointer) {
    // SAFETY: the handle's `data` is its listener. libuv calls us with no scope open.
    unsafe {
        let Listener { env, callback } = &**handle.cast::<*const Listener>();
        let mut scope = std::ptr::null_mut();
        if sys::napi_open_handle_scope(env.raw(), &raw mut scope) != sys::Status::napi_ok {
            return;
        }
        // It fails only while the thread is being ended.
        let _ = callback.borrow_back(env).and_then(|function| function.call(()));
        sys::napi_close_handle_scope(env.raw(), scope);
    }
}
