package dev.galley.run.jshell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/** An execution engine for JShell that executes nothing, and records the classes and calls that it is given. */
final class RecordingExecutionControl implements ExecutionControl, ExecutionControlProvider {
    private static final Pattern PAGE_TYPE_IN_DESCRIPTOR = Pattern.compile("LREPL/\\$JShell\\$\\w+");

    private final Predicate<String> holdsVariable;
    private final Map<String, byte[]> classes = new HashMap<>();
    private final Map<String, byte[]> allClasses = new HashMap<>();
    private final List<Invocation> invocations = new ArrayList<>();

    record Invocation(String type, String method) {}

    /** @param holdsVariable tells whether a class belongs to a variable that the page has not declared again */
    RecordingExecutionControl(Predicate<String> holdsVariable) {
        this.holdsVariable = holdsVariable;
    }

    void add(Map<String, byte[]> compiled) {
        classes.putAll(compiled);
        allClasses.putAll(compiled);
    }

    /** Every class so far, including those that have been taken. */
    Map<String, byte[]> allClasses() {
        return allClasses;
    }

    Map<String, byte[]> takeClasses() {
        Map<String, byte[]> taken = new HashMap<>(classes);
        classes.clear();
        return taken;
    }

    List<Invocation> takeInvocations() {
        List<Invocation> taken = List.copyOf(invocations);
        invocations.clear();
        return taken;
    }

    @Override
    public String name() {
        return "galley";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv env, Map<String, String> parameters) {
        return this;
    }

    @Override
    public void load(ClassBytecodes[] loaded) {
        for (ClassBytecodes type : loaded) {
            add(Map.of(type.name(), type.bytecodes()));
        }
    }

    /**
     * Refuses, which makes JShell compile the snippet again under another class name. That would reset a variable, and
     * JShell compiles a {@code var} again whenever a name in its initializer is declared again. The initializer does not
     * run twice, so a variable keeps its class unless its type may have changed.
     */
    @Override
    public void redefine(ClassBytecodes[] redefined) throws NotImplementedException {
        for (ClassBytecodes type : redefined) {
            byte[] loaded = allClasses.getOrDefault(type.name(), new byte[0]);
            if (!holdsVariable.test(type.name()) || !pageTypes(loaded).equals(pageTypes(type.bytecodes()))) {
                throw new NotImplementedException("redefine");
            }
        }
    }

    private static Set<String> pageTypes(byte[] classFile) {
        return PAGE_TYPE_IN_DESCRIPTOR
                .matcher(new String(classFile, ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @Override
    public String invoke(String type, String method) {
        invocations.add(new Invocation(type, method));
        return "";
    }

    @Override
    public String varValue(String type, String name) throws NotImplementedException {
        throw new NotImplementedException("varValue");
    }

    @Override
    public void addToClasspath(String path) throws NotImplementedException {
        throw new NotImplementedException("addToClasspath");
    }

    @Override
    public Object extensionCommand(String command, Object argument) throws NotImplementedException {
        throw new NotImplementedException(command);
    }

    @Override
    public void stop() {}

    @Override
    public void close() {}
}
