package dev.smartbox.testbed.dist;

import dev.smartbox.rig.Build;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** A program's {@code lib} folder. */
final class Jars {
    private Jars() {}

    /** The program's own jar names the others in its manifest, so they load in the order that the tests ran with. */
    static Tree of(Product product) throws IOException {
        List<Path> classpath = Build.classpath(product.module);
        Tree lib = new Tree();
        List<String> names = new ArrayList<>();
        for (Path library : classpath.subList(1, classpath.size())) {
            boolean ours = Files.isDirectory(library);
            String name = ours
                    ? "smartbox-" + Build.root().relativize(library).getName(0) + ".jar"
                    : String.valueOf(library.getFileName());
            lib.add("/" + name, ours ? jar(library, manifest()) : Files.readAllBytes(library));
            names.add(name);
        }

        Manifest manifest = manifest();
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, product.mainClass);
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", names));
        return lib.add("/" + product.packageName() + ".jar", jar(classpath.getFirst(), manifest));
    }

    private static Manifest manifest() {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        return manifest;
    }

    /** With entries for folders too, since Flyway finds its migrations by listing one. */
    private static byte[] jar(Path classes, Manifest manifest) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
                Stream<Path> tree = Files.walk(classes)) {
            for (Path path : tree.sorted().skip(1).toList()) {
                boolean folder = Files.isDirectory(path);
                jar.putNextEntry(new JarEntry(classes.relativize(path) + (folder ? "/" : "")));
                if (!folder) {
                    Files.copy(path, jar);
                }
            }
        }
        return bytes.toByteArray();
    }
}
