package dev.galley.run.execute;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;

/**
 * Starts the {@link PlanWorker} in a class loader of its own, so that the system class loader has the book's classpath
 * and nothing of Galley's. This class alone is copied to the JVM's classpath, so it may use no other class of Galley's.
 */
public final class PlanLauncher {
    static final String LOADER_NAME = "galley";

    private PlanLauncher() {}

    /** The one argument is Galley's jar, or its folder of classes. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        URL[] galley = {new File(args[0]).toURI().toURL()};
        new URLClassLoader(LOADER_NAME, galley, ClassLoader.getPlatformClassLoader())
                .loadClass("dev.galley.run.execute.PlanWorker")
                .getMethod("serve")
                .invoke(null);
    }
}
