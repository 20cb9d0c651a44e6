//! The native methods of `roboscript.runtime.NativeLibrary`. `docs/bridge.md` has the protocol.
//!
//! Everything crosses as byte arrays that are copied and checked, and `with_env` turns both errors
//! and panics into Java exceptions.

mod bundle;
mod linkage;
mod registry;
mod session;
mod status;
mod trace;
mod wire;

use crate::compile;
use anyhow::{Result, ensure};
use jni::errors::ThrowRuntimeExAndDefault;
use jni::objects::{JByteArray, JClass};
use jni::sys::{jbyte, jint, jlong};
use jni::{Env, EnvUnowned};

/// Room for the largest data file and the longest text that a script can be given.
const MAX_REQUEST_BYTES: usize = 17 << 20;
/// The least that a request's array may hold.
const LEAST_CAPACITY: usize = 64;

fn guarded<'local, T: Default>(env: &mut EnvUnowned<'local>, body: impl FnOnce(&mut Env<'local>) -> Result<T>) -> T {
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
extern "system" fn Java_roboscript_runtime_NativeLibrary_imports<'local>(
    mut env: EnvUnowned<'local>,
    _class: JClass<'local>,
    source: JByteArray<'local>,
) -> JByteArray<'local> {
    guarded(&mut env, |env| {
        let source = env.convert_byte_array(&source)?;
        let paths = compile::with_large_stack(|| compile::imported_paths(&source))?;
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
        let compiled = bundle::compile(&env.convert_byte_array(&bundle)?)?;
        let errors = compiled.as_ref().err().cloned().unwrap_or_default();
        registry::with_session(handle, |session| {
            session.load(compiled);
            Ok(())
        })?;
        Ok(env.byte_array_from_slice(errors.as_bytes())?)
    })
}

/// Asking Java about an array costs more than the call itself, so its length and its first bytes,
/// which are all of most requests, come as arguments.
#[unsafe(no_mangle)]
extern "system" fn Java_roboscript_runtime_NativeLibrary_exchange<'local>(
    mut env: EnvUnowned<'local>,
    _class: JClass<'local>,
    handle: jlong,
    array: JByteArray<'local>,
    capacity: jint,
    first: jlong,
    second: jlong,
    third: jlong,
    fourth: jlong,
    fifth: jlong,
) -> JByteArray<'local> {
    guarded(&mut env, |env| {
        let capacity = usize::try_from(capacity)?;
        ensure!(capacity >= LEAST_CAPACITY, "the request's array is too short");
        let words = [first, second, third, fourth, fifth].map(jlong::to_be_bytes);
        let start = words.as_flattened();
        let length = wire::Reader::new(start).u32()? as usize;
        ensure!((4..=capacity.min(MAX_REQUEST_BYTES)).contains(&length), "the request has a wrong length");
        let mut whole: Vec<jbyte> = Vec::new();
        if length > start.len() {
            whole.resize(length, 0);
            array.get_region(env, 0, &mut whole)?;
        }
        let request = &(if whole.is_empty() { start } else { bytemuck::cast_slice(&whole) })[4..length];

        let reply = registry::with_session(handle, |session| session.exchange(request))?;
        if reply.len() > capacity {
            return Ok(env.byte_array_from_slice(&reply)?);
        }
        array.set_region(env, 0, bytemuck::cast_slice(&reply))?;
        Ok(array)
    })
}
