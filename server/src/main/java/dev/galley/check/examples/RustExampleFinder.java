package dev.galley.check.examples;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.page.code.CodeListing;
import dev.galley.page.model.CodeBlockSource;
import dev.galley.run.model.CodeCell;
import dev.galley.site.RenderedSite;
import dev.galley.source.TrackedReader;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Decides which code blocks are Rust examples. For rustdoc, a block that names no language is Rust. Galley follows that
 * rule only in a Rust book, which is a book that sets {@code [rust] edition}, or has Rust examples and no more blocks
 * in any other programming language.
 */
final class RustExampleFinder {
    /** Shells and data formats are left out, because a book about any language may be full of them. */
    private static final Set<String> OTHER_PROGRAMMING_LANGUAGES = Set.of(("c c++ cpp c# cs csharp clojure dart elixir"
                    + " erlang fsharp go groovy haskell java javascript js jsx julia kotlin kt lua nim ocaml perl php py"
                    + " python r rb ruby scala solidity swift ts tsx typescript zig")
            .split(" "));

    private final Settings.Blocks defaults;
    private final TrackedReader reader;
    private final Consumer<Problem> problems;
    private final boolean usesRustdoc;
    private final boolean isRustBook;

    /** False for a book that has blocks in another programming language and none in Rust. */
    private final boolean mayBeRustBook;

    private boolean notedUnlabelledBlock;
    private boolean notedHiddenBlock;

    /** Judges the whole of {@code site}, so that a page has the same examples whichever pages are tested. */
    RustExampleFinder(RenderedSite site, TrackedReader reader, Consumer<Problem> problems) {
        this.defaults = site.book().settings().blocks();
        this.reader = reader;
        this.problems = problems;
        this.usesRustdoc = site.book().markdown().isCommonMark();
        Map<String, Long> counts = site.pages().values().stream()
                .flatMap(page -> page.page().code().blocks().stream())
                .filter(block -> !isRunBlock(block)
                        || !RustFence.parse(block.info()).language().equals(RustFence.RUST))
                .collect(Collectors.groupingBy(
                        block -> RustFence.parse(block.info()).language(), Collectors.counting()));
        long rustCount = counts.getOrDefault(RustFence.RUST, 0L);
        boolean isOutnumbered = OTHER_PROGRAMMING_LANGUAGES.stream()
                .anyMatch(language -> counts.getOrDefault(language, 0L) > rustCount);
        isRustBook = !site.book().settings().rust().edition().isEmpty() || (rustCount > 0 && !isOutnumbered);
        mayBeRustBook = rustCount > 0 || !isOutnumbered;
    }

    private static boolean isRunBlock(CodeBlockSource block) {
        return FenceAttributes.parse(block.info()).words().contains("run");
    }

    /**
     * The block as an example, if it is one. A run block is none, because Galley runs that block itself.
     *
     * @param brokenIncludes the places in the block's page where a file could not be included
     */
    Optional<RustExample> exampleIn(CodeBlockSource block, Set<Location> brokenIncludes) {
        if (!usesRustdoc || isRunBlock(block)) {
            return Optional.empty();
        }
        RustFence fence = RustFence.parse(block.info());
        if (fence.language().equals(RustFence.RUST)
                || (isRustBook && fence.language().isEmpty())) {
            return Optional.of(example(block, fence, brokenIncludes));
        }
        if (fence.language().isEmpty() && mayBeRustBook && !notedUnlabelledBlock) {
            notedUnlabelledBlock = true;
            problems.accept(block.location()
                    .note("blocks without a language are not tested, because the book does not seem to be about Rust")
                    .withHint("label them rust, or set edition under [rust]"));
        }
        return Optional.empty();
    }

    private RustExample example(CodeBlockSource block, RustFence fence, Set<Location> brokenIncludes) {
        if (!fence.conflict().isEmpty() && !fence.attributes().contains("ignore")) {
            problems.accept(block.location()
                    .note("rustdoc does not test this block, because " + fence.conflict()
                            + " follows a word that rustdoc does not know")
                    .withHint("write " + fence.conflict() + " directly after rust"));
        }
        boolean isHidden = !block.tested() && !fence.isIgnored();
        if (isHidden && !notedHiddenBlock) {
            notedHiddenBlock = true;
            problems.accept(block.location()
                    .note("as in mdBook, the examples in admonish blocks are not tested")
                    .withHint("set render_mode = \"strip\" under [preprocessor.admonish.renderer.test]"));
        }
        // Rendering the page has already reported the problems of the listing.
        CodeListing listing = CodeListing.parseForRustdoc(block, defaults, reader, problem -> {});
        boolean complete = !brokenIncludes.contains(block.location())
                && listing.lines().stream().map(CodeListing.Line::location).noneMatch(brokenIncludes::contains);
        return new RustExample(
                block.location(),
                fence,
                listing.lines(),
                CodeCell.timeout(listing.options().values(), block.location(), problems),
                isHidden || fence.isIgnored(),
                complete);
    }
}
