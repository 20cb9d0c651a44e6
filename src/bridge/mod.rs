//! The native methods of `roboscript.runtime.NativeLibrary`.
//!
//! Everything crosses as numbers and arrays that are copied and checked, and `guarded` turns both
//! errors and panics into Java exceptions.

mod bundle;
mod debug;
mod registry;
mod session;
mod trace;
mod wire;

use crate::compiler;
use crate::compiler::protocol::SHORT_REPLY_WORDS;
use anyhow::{Result, ensure};
use jni::errors::ThrowRuntimeExAndDefault;
use jni::objects::{JByteArray, JClass, JLongArray};
use jni::sys::{jint, jlong, jsize};
use jni::{Env, EnvUnowned};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// A request has room for the largest data file and the longest text that a script can be given.
const MAX_REQUEST_WORDS: usize = 17 << 17;
/// A request up to this length is copied to the stack. An event with typical prefetched answers
/// fits.
const SHORT_REQUEST_WORDS: usize = 24;

/// Runs the body of a native method, and throws its error or panic as a Java exception.
fn guarded<'local, T: Default>(
    env: &mut EnvUnowned<'local>,
    body: impl FnOnce(&mut Env<'local>) -> Result<T>,
) -> T {
    env.with_env(|env| -> jni::errors::Result<T> {
        body(env).or_else(|error| {
            if !env.exception_check() {
                let class = jni::jni_str!("java/lang/IllegalStateException");
                env.throw_new(class, jni::strings::JNIString::from(format!("{error:#}")))?;
            }
            Ok(T::default())
        })
    })
    .resolve::<ThrowRuntimeExAndDefault>()
}

#[unsafe(no_mangle)]
extern "system" fn Java_roboscript_runtime_NativeLibrary_initialize<'local>(
    mut env: EnvUnowned<'local>,
    _class: JClass<'local>,
    trace_file: JByteArray<'local>,
) {
    guarded(&mut env, |env| {
        let _ = env_logger::try_init();
        let trace_file = String::from_utf8(env.convert_byte_array(&trace_file)?)?;
        if !trace_file.is_empty() {
            trace::start(&trace_file)?;
        }
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn Java_roboscript_runtime_NativeLibrary_open<'local>(
    mut env: EnvUnowned<'local>,
    _class: JClass<'local>,
) -> jlong {
    guarded(&mut env, |_| Ok(registry::open().unwrap_or(0)))
}

#[unsafe(no_mangle)]
extern "system" fn Java_roboscript_runtime_NativeLibrary_close<'local>(
    mut env: EnvUnowned<'local>,
    _class: JClass<'local>,
    handle: jlong,
) {
    guarded(&mut env, |_| {
        registry::close(handle);
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn Java_roboscript_runtime_NativeLibrary_debug<'local>(
    mut env: EnvUnowned<'local>,
    _class: JClass<'local>,
    handle: jlong,
    address: JByteArray<'local>,
    script: JByteArray<'local>,
) {
    guarded(&mut env, |env| {
        let address = String::from_utf8(env.convert_byte_array(&address)?)?;
        let debugger = debug::connect(
            &address,
            String::from_utf8(env.convert_byte_array(&script)?)?,
        )?;
        registry::with_session(handle, |session| {
            (session.is_debugged, session.debugger) = (true, Some(debugger));
            Ok(())
        })
    });
}

#[unsafe(no_mangle)]
extern "system" fn Java_roboscript_runtime_NativeLibrary_imports<'local>(
    mut env: EnvUnowned<'local>,
    _class: JClass<'local>,
    source: JByteArray<'local>,
) -> JByteArray<'local> {
    guarded(&mut env, |env| {
        let source = env.convert_byte_array(&source)?;
        let paths = compiler::with_large_stack(|| compiler::imported_paths(&source))?;
        Ok(env.byte_array_from_slice(paths.join("\n").as_bytes())?)
    })
}

#[unsafe(no_mangle)]
extern "system" fn Java_roboscript_runtime_NativeLibrary_compile<'local>(
    mut env: EnvUnowned<'local>,
    _class: JClass<'local>,
    handle: jlong,
    bundle: JByteArray<'local>,
) -> JByteArray<'local> {
    guarded(&mut env, |env| {
        let is_debugged = registry::with_session(handle, |session| Ok(session.is_debugged))?;
        let compiled = bundle::compile(&env.convert_byte_array(&bundle)?, is_debugged)?;
        let outcome = registry::with_session(handle, |session| Ok(session.load(compiled)))?;
        let errors = outcome.err().unwrap_or_default();
        Ok(env.byte_array_from_slice(errors.as_bytes())?)
    })
}

/// Answers a request of `count` words. The result has the outcome in its low half, and the reply's
/// length in its high half.
///
/// A robot comes here for most calls to Robocode, and `with_env` would cost more than all the rest.
/// So a request's first two words come as arguments, and other short messages are copied without
/// the `jni` crate.
#[unsafe(no_mangle)]
extern "system" fn Java_roboscript_runtime_NativeLibrary_exchange<'local>(
    mut env: EnvUnowned<'local>,
    _class: JClass<'local>,
    handle: jlong,
    kind: jint,
    count: jint,
    first: jlong,
    second: jlong,
    array: JLongArray<'local>,
) -> jlong {
    let raw_env = env.as_raw();
    let exchange = |request: &[jlong]| {
        registry::with_session(handle, |session| {
            let outcome = session.exchange(kind, bytemuck::cast_slice(request))?;
            let reply: &[jlong] = bytemuck::cast_slice(&session.reply.words);
            if (1..=SHORT_REPLY_WORDS).contains(&reply.len()) {
                // SAFETY: `raw_env` belongs to this thread. `Link`, the only caller, passes an
                // array of at least `SHORT_REPLY_WORDS`, so no exception is or becomes pending.
                // The JVM reads no further than the slice's length.
                unsafe {
                    let write = (**raw_env).v1_1.SetLongArrayRegion;
                    write(
                        raw_env,
                        array.as_raw(),
                        0,
                        reply.len() as jsize,
                        reply.as_ptr(),
                    );
                }
            }
            Ok(((reply.len() as jlong) << 32) | jlong::from(outcome as u32))
        })
    };
    let mut buffer = [0; SHORT_REQUEST_WORDS];
    [buffer[0], buffer[1]] = [first, second];
    let Some(request) = buffer.get_mut(..count as usize) else {
        return guarded(&mut env, |env| {
            ensure!(
                count as usize <= MAX_REQUEST_WORDS,
                "the request has a wrong length"
            );
            let mut request: Vec<jlong> = vec![0; count as usize];
            array.get_region(env, 0, &mut request)?;
            exchange(&request)
        });
    };
    if count > 2 {
        // SAFETY: `raw_env` belongs to this thread, and the array is longer than any short request.
        // The JVM writes `count` words, which is the slice's length.
        unsafe {
            ((**raw_env).v1_1.GetLongArrayRegion)(
                raw_env,
                array.as_raw(),
                0,
                count,
                request.as_mut_ptr(),
            )
        };
    }
    match catch_unwind(AssertUnwindSafe(|| exchange(request))) {
        Ok(Ok(result)) => result,
        // Only a failure pays for `guarded`, which throws it into Java.
        failure => guarded(&mut env, |_| {
            failure.unwrap_or_else(|panic| resume_unwind(panic))
        }),
    }
}

#[unsafe(no_mangle)]
extern "system" fn Java_roboscript_runtime_NativeLibrary_takeLongReply<'local>(
    mut env: EnvUnowned<'local>,
    _class: JClass<'local>,
    handle: jlong,
) -> JLongArray<'local> {
    guarded(&mut env, |env| {
        let reply = registry::with_session(handle, |session| {
            Ok(std::mem::take(&mut session.reply.words))
        })?;
        let array = JLongArray::new(env, reply.len().max(SHORT_REPLY_WORDS))?;
        array.set_region(env, 0, bytemuck::cast_slice(&reply))?;
        Ok(array)
    })
}
