//! The native half of the JNI bridge.
