package dev.galley.run.session;

import dev.galley.run.model.StepFailure;
import dev.galley.run.model.Toolchain;
import java.util.Optional;
import java.util.Set;

/**
 * The failure that a block's {@code fails} attribute asks for.
 *
 * @param name {@code compile}, {@code panic} or the name of an exception; empty if any failure will do
 */
record ExpectedFailure(String name) {
    static final String PANIC = "panic";

    /** The languages whose drivers report both syntax errors and the classes of exceptions. */
    private static final Set<String> WITH_REPORTED_TYPES = Set.of("java", "python", "javascript");

    /** An error if the language never tells Galley of a failure of this name. */
    Optional<StepFailure> unsupportedIn(Toolchain toolchain) {
        boolean reportsTypes = !toolchain.runsWholeFiles() && WITH_REPORTED_TYPES.contains(toolchain.name());
        boolean compiles = !toolchain.settings().compile().isEmpty();
        boolean isRust = toolchain.strategy() == Toolchain.ExecutionStrategy.RUST;
        boolean isSupported = name.equals(StepExit.Failed.COMPILE)
                ? compiles
                : toolchain.name().equals("nim") || (isRust && name.equals(PANIC));
        if (name.isEmpty() || reportsTypes || isSupported) {
            return Optional.empty();
        }
        String choices = isRust ? "fails=compile, fails=panic or " : compiles ? "fails=compile or " : "";
        return Optional.of(new StepFailure(
                0,
                "Galley cannot check fails=" + name + " in " + toolchain.name() + " blocks",
                "write " + choices + "fails without a value; an expect block can check the message"));
    }

    /** A name may leave out the package and the enclosing classes, and a subclass of the named class matches too. */
    boolean matches(StepExit.Failed failed) {
        String suffix = "." + name.replace('$', '.');
        return name.isEmpty()
                || failed.types().stream().anyMatch(type -> ("." + type.replace('$', '.')).endsWith(suffix));
    }

    /** The message for a block that has failed in another way. */
    String mismatch(StepExit.Failed failed, String message) {
        if (failed.types().contains(StepExit.Failed.COMPILE)) {
            return but("it does not compile: " + message);
        }
        return but(
                (name.equals(StepExit.Failed.COMPILE) ? "it compiled, and then failed: " : "it failed in another way: ")
                        + message);
    }

    String hint(StepExit.Failed failed) {
        return failed.types().stream()
                .findFirst()
                .map(type ->
                        "correct the block, or write fails=" + type.replaceFirst(".*[.$]", "") + " if that is meant")
                .orElse("");
    }

    String but(String outcome) {
        return "the block is marked fails" + (name.isEmpty() ? "" : "=" + name) + ", but " + outcome;
    }
}
