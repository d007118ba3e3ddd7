package dev.galley.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.galley.testing.Await;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives tests the system's Chromium, from {@code CHROME_BIN} or the PATH, started once for each test JVM. Without
 * one they are skipped, except under {@code CI=true}, where they fail.
 */
final class Chromium implements ExecutionCondition, ParameterResolver {
    /** The first program is the same engine without a window, and takes a quarter less time. */
    private static final List<String> NAMES =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome");

    private static final List<String> ARGUMENTS = List.of(
            // No page uses WebGL, and emulating a graphics card is slow.
            "--disable-gpu",
            "--disable-software-rasterizer",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-quic",
            // This list replaces Playwright's own, so the first two lines repeat the entries of that list that matter.
            // The last line halves the cost of a new window, which would otherwise load two pages for its address bar.
            "--disable-features=AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,"
                    + "PaintHolding,MediaRouter,DialMediaRouteProvider,Translate,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,"
                    + "WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,SpareRendererForSitePerProcess");
    private static final String MISSING = "no Chromium at CHROME_BIN or on the PATH";

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (executable().isPresent() || "true".equals(System.getenv("CI"))) {
            return ConditionEvaluationResult.enabled("Chromium is installed, or required");
        }
        System.out.println("Skipping the browser tests in " + context.getDisplayName() + ": " + MISSING);
        return ConditionEvaluationResult.disabled(MISSING);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Browser.class;
    }

    @Override
    public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
        // With several forks, Surefire gives each class a root context of its own. Only the session outlives a class.
        return context.getStore(
                        ExtensionContext.StoreScope.LAUNCHER_SESSION, ExtensionContext.Namespace.create(Chromium.class))
                .getOrComputeIfAbsent(RunningBrowser.class, key -> launch(), RunningBrowser.class)
                .browser();
    }

    private static RunningBrowser launch() {
        Path executable = executable().orElseThrow(() -> new IllegalStateException("CI=true, but " + MISSING));
        PlaywrightAssertions.setDefaultAssertionTimeout((double) Await.LIMIT.toMillis());
        // Playwright runs on the Node that the build needs anyway.
        Path node =
                onPath(List.of("node", "node.exe")).orElseThrow(() -> new IllegalStateException("no Node on the PATH"));
        Map<String, String> environment =
                Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1", "PLAYWRIGHT_NODEJS_PATH", node.toString());
        Playwright playwright = Playwright.create(new Playwright.CreateOptions().setEnv(environment));
        BrowserType.LaunchOptions options =
                new BrowserType.LaunchOptions().setExecutablePath(executable).setArgs(ARGUMENTS);
        return new RunningBrowser(playwright, playwright.chromium().launch(options));
    }

    private static Optional<Path> executable() {
        String chosen = System.getenv().getOrDefault("CHROME_BIN", "");
        return onPath(chosen.isEmpty() ? NAMES : List.of(chosen));
    }

    private static Optional<Path> onPath(List<String> names) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> names.stream().map(Path.of(folder)::resolve))
                .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
                .findFirst();
    }

    private record RunningBrowser(Playwright playwright, Browser browser) implements AutoCloseable {
        @Override
        public void close() {
            playwright.close();
        }
    }
}
