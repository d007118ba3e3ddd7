package dev.galley.run.jshell;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Loads a page's classes and the book's classpath. Galley's own libraries are not visible through it. */
final class PageClassLoader extends URLClassLoader {
    private final Map<String, byte[]> classes = new ConcurrentHashMap<>();

    private PageClassLoader(URL[] classpath) {
        super(classpath, getPlatformClassLoader());
    }

    static PageClassLoader create(List<String> classpath) throws IOException {
        URL[] urls = new URL[classpath.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = new File(classpath.get(i)).toURI().toURL();
        }
        System.setProperty("java.class.path", String.join(File.pathSeparator, classpath));
        return new PageClassLoader(urls);
    }

    void add(Map<String, byte[]> compiled) {
        classes.putAll(compiled);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
    }
}
