package dev.galley.check.examples;

import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.markdown.include.FileReference;
import dev.galley.page.code.CodeListing;
import dev.galley.support.FileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the info string of a code fence means to rustdoc, once Galley's own attributes are left out.
 *
 * @param language {@code rust} if the fence shows that the block is Rust, empty if it names no language, and otherwise
 *     the language in lower case
 * @param attributes the words that rustdoc acts on
 * @param conflict an attribute that makes rustdoc pass over the block although it is labelled as Rust, or empty
 */
record RustFence(String language, List<String> attributes, String conflict) {
    static final String RUST = "rust";

    /** After a word that rustdoc does not know, each of these words makes rustdoc take the block for another language. */
    private static final Pattern ORDER_SENSITIVE = Pattern.compile("should_panic|no_run|ignore|ignore-.+");

    private static final Pattern ATTRIBUTE =
            Pattern.compile(ORDER_SENSITIVE + "|compile_fail|test_harness|standalone_crate|edition.*|E\\d{4}");

    /** A comment in parentheses, or classes in braces. */
    private static final Pattern ASIDE = Pattern.compile("\\([^)]*+\\)?|\\{[^}]*+}?");

    static RustFence parse(String info) {
        FenceAttributes fence = FenceAttributes.parse(info);
        List<String> attributes = new ArrayList<>();
        String otherWord = "";
        String conflict = "";
        boolean isRust = false;
        for (String word : words(fence)) {
            if (word.equals(RUST)) {
                isRust = true;
                conflict = "";
            } else if (!ATTRIBUTE.matcher(word).matches()) {
                otherWord = otherWord.isEmpty() ? word : otherWord;
            } else {
                attributes.add(word);
                // Any language can be marked ignore.
                isRust |= otherWord.isEmpty() && !word.startsWith("ignore");
                if (!otherWord.isEmpty() && ORDER_SENSITIVE.matcher(word).matches()) {
                    conflict = word;
                }
            }
        }
        if (fence.words().contains("custom")) {
            return new RustFence("custom", List.of(), "");
        }
        String language = isRust ? RUST : otherWord.isEmpty() ? languageOfFile(fence) : otherLanguage(otherWord);
        return new RustFence(language, List.copyOf(attributes), conflict);
    }

    private static List<String> words(FenceAttributes fence) {
        String text = String.join(" ", fence.words());
        String withoutAsides = ASIDE.matcher(text).replaceAll(" ");
        // Pandoc's form, {.rust .ignore}, has nothing outside its braces.
        String words = withoutAsides.isBlank() && text.startsWith("{") ? text.replaceAll("[{}.]", " ") : withoutAsides;
        return Stream.of(words.split(" ", -1))
                .filter(word -> !word.isEmpty() && !CodeListing.FLAGS.contains(word))
                .toList();
    }

    /** For rustdoc, a block labelled {@code Rust} is in another language. */
    private static String otherLanguage(String word) {
        return word.equalsIgnoreCase(RUST) ? "rs" : word.toLowerCase(Locale.ROOT);
    }

    /** A block that shows or saves a file is in the language of that file. */
    private static String languageOfFile(FenceAttributes fence) {
        String file = fence.values().getOrDefault("file", fence.values().getOrDefault("save", ""));
        String extension = FileNames.extension(FileReference.of(file).path());
        return extension.equals("rs") ? RUST : extension.isEmpty() && !file.isEmpty() ? "text" : extension;
    }

    /** Whether the block is ignored on every machine. With {@code ignore-TARGET}, rustdoc has to decide. */
    boolean isIgnored() {
        return !conflict.isEmpty()
                || (attributes.contains("ignore") && attributes.stream().noneMatch(word -> word.startsWith("ignore-")));
    }

    /**
     * The info string to give rustdoc. The words that some versions of rustdoc do not know come last, where they do no
     * harm. Without {@code standalone_crate}, the messages of edition 2024 would name a generated file.
     */
    String forRustdoc() {
        List<String> words = new ArrayList<>(List.of(RUST));
        attributes.stream().filter(ORDER_SENSITIVE.asMatchPredicate()).forEach(words::add);
        attributes.stream().filter(ORDER_SENSITIVE.asMatchPredicate().negate()).forEach(words::add);
        words.add("standalone_crate");
        return String.join(",", words);
    }
}
