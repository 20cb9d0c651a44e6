package roboscript.runtime;

import java.security.AccessControlContext;
import java.security.AccessController;
import java.security.PrivilegedAction;
import java.security.ProtectionDomain;

/**
 * Runs work with a robot's permissions. Robocode trusts the runtime's classes, and a script can run
 * with no class of the robot's on the stack, so without this a robot could steer it to any file.
 */
@SuppressWarnings("removal")
final class Sandbox {
    private final AccessControlContext permissions;

    Sandbox(Class<?> robotClass, ClassLoader owner) {
        permissions = AccessController.doPrivileged((PrivilegedAction<AccessControlContext>) () -> {
            if (robotClass.getClassLoader() != owner) {
                throw new IllegalStateException("a script can run only a robot of its owner's own classes");
            }
            ProtectionDomain[] domains = {robotClass.getProtectionDomain()};
            // The outer constructor authorises the context once. Otherwise each use would consult
            // the policy.
            return new AccessControlContext(new AccessControlContext(domains), null);
        });
    }

    void confine(PrivilegedAction<?> work) {
        AccessController.doPrivileged(work, permissions);
    }
}
