package dev.galley.api;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What code in another package can use of a package, as lines of text. Each line is one promise, so an addition that
 * breaks no caller only adds lines, and an incompatible change removes or alters a line.
 */
final class ApiSignatures {
    private static final Pattern QUALIFIED_NAME = Pattern.compile("[\\w$]++(?:\\.[\\w$]++)++");
    private static final int MODIFIERS =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private final String packagePrefix;
    private final Set<String> typeNames = new TreeSet<>();
    private final SortedSet<String> lines = new TreeSet<>();

    private ApiSignatures(String packageName) {
        packagePrefix = packageName + ".";
    }

    /** Reads the class files of the package that lie below {@code classes}. */
    static ApiSignatures read(Path classes, String packageName, ClassLoader loader)
            throws IOException, ReflectiveOperationException {
        ApiSignatures api = new ApiSignatures(packageName);
        try (Stream<Path> files = Files.list(classes.resolve(packageName.replace('.', '/')))) {
            for (String file : files.map(path -> path.toFile().getName()).toList()) {
                if (file.endsWith(".class")) {
                    api.add(Class.forName(api.packagePrefix + file.replace(".class", ""), false, loader));
                }
            }
        }
        return api;
    }

    SortedSet<String> lines() {
        return shortened(lines.stream());
    }

    /** The listed promises that the package does not keep. */
    List<String> broken(Collection<String> listed) {
        Set<String> kept = lines();
        return listed.stream().filter(line -> !kept.contains(line)).toList();
    }

    List<String> unlisted(Collection<String> listed) {
        return lines().stream().filter(line -> !listed.contains(line)).toList();
    }

    /** The lines that name a type which is neither Java's own nor a public type of the package. */
    SortedSet<String> exposingInternalTypes() {
        return shortened(lines.stream()
                .filter(line -> QUALIFIED_NAME
                        .matcher(line)
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(name -> !name.startsWith("java.") && !typeNames.contains(name))));
    }

    private SortedSet<String> shortened(Stream<String> qualified) {
        return new TreeSet<>(
                qualified.map(line -> line.replace(packagePrefix, "")).toList());
    }

    private void add(Class<?> type) throws ReflectiveOperationException {
        if (!isVisible(type)) {
            return;
        }
        typeNames.add(type.getName());
        List<String> promises = new ArrayList<>(List.of(declaration(type)));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(supertype -> !supertype.equals(Object.class))
                .forEach(supertype -> promises.add("is a " + supertype.getTypeName()));
        if (Modifier.isAbstract(type.getModifiers())) {
            promises.add("leaves to implement " + abstractMethods(type));
        }
        Stream.concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(ApiSignatures::isVisible)
                .forEach(member -> promises.add(signature(member)));
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                promises.add(signature(field));
            }
        }
        promises.forEach(promise -> lines.add(type.getName() + ": " + promise));
    }

    private static boolean isVisible(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String declaration(Class<?> type) {
        return words(
                Modifier.toString(type.getModifiers() & MODIFIERS),
                type.isSealed() ? "sealed" : "",
                type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class",
                typeParameters(type));
    }

    /** All in one line, so that a further abstract method, declared or inherited, alters a promise. */
    private static List<String> abstractMethods(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .distinct()
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted()
                .toList();
    }

    private static String signature(Executable member) {
        String parameters = names(member.getGenericParameterTypes());
        String exceptions = names(member.getGenericExceptionTypes());
        return words(
                Modifier.toString(member.getModifiers() & MODIFIERS),
                typeParameters(member),
                (member instanceof Method method
                                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                                : "new")
                        + "(" + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")",
                exceptions.isEmpty() ? "" : "throws " + exceptions);
    }

    /** A constant's value is compiled into its users, and so is a part of the promise. */
    private static String signature(Field field) throws ReflectiveOperationException {
        boolean isConstant = Modifier.isStatic(field.getModifiers())
                && Modifier.isFinal(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        return words(
                Modifier.toString(field.getModifiers() & MODIFIERS),
                field.getGenericType().getTypeName(),
                field.getName(),
                // Without its dots, a value cannot be taken for the name of a type.
                isConstant ? "= " + String.valueOf(field.get(null)).replace(".", "\\.") : "");
    }

    private static String typeParameters(GenericDeclaration declaration) {
        String parameters = Stream.of(declaration.getTypeParameters())
                .map(parameter -> parameter.getName() + " extends " + names(parameter.getBounds()))
                .collect(joining("; "));
        return parameters.isEmpty() ? "" : "<" + parameters + ">";
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
    }

    private static String words(String... words) {
        return Stream.of(words).filter(word -> !word.isEmpty()).collect(joining(" "));
    }
}
