package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.galley.testing.TestRepository;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Branches and their marks, from a real bare repository to an open tab. */
@Tag("slow")
class ReviewTest extends BrowserTestBase {
    private static final String FIRST = "# A\n\nThe first draft of this.\n\n## Old section\n\nKept.\n";
    private static final String SECOND = "# A\n\nThe second draft of this.\n\nKept.\n\n- Brand new\n";

    private TestRepository repository;

    @BeforeEach
    void commit() {
        repository = TestRepository.of(book.chapter("a.md", FIRST).chapter("b.md", "# B"));
    }

    private void previewTopic() {
        repository.branch("topic/é");
        book.file("src/a.md", SECOND).chapter("c.md", "# C");
        repository.commit("Second draft").push("topic/é");
        served = repository.serve();
        preview("branch/topic/%C3%A9/a.html");
    }

    private Locator marked(String change) {
        return chapter().locator("[data-galley-change=" + change + "]");
    }

    private Locator badges() {
        return sidebar().locator("a:has(.galley-badge)");
    }

    @Test
    void aPushAndAForcePushReachTheTabAndSoDoesDeletion() {
        previewTopic();
        edit("src/a.md", "second", "third");
        repository.commit("Third").push("topic/é");
        TestRepository.refresh(served);
        assertThat(chapter()).containsText("third draft");

        repository.git("reset", "--quiet", "--hard", "main");
        repository.push("topic/é");
        TestRepository.refresh(served);
        assertThat(chapter()).containsText("first draft");
        assertThat(sidebar().locator("a")).hasText(new String[] {"1. a", "2. b"});

        repository.delete("topic/é");
        TestRepository.refresh(served);
        assertThat(page.getByRole(AriaRole.ALERT).and(page.locator(".galley-notice")))
                .containsText("has been deleted. This is its last state. All branches");
        edit("src/a.md", "first", "revived");
        repository.commit("Again").push("topic/é");
        TestRepository.refresh(served);
        assertThat(chapter()).containsText("revived draft");
        assertThat(page.locator(".galley-notice")).hasCount(0);
        assertNotReloaded();
    }

    @Test
    void changesAreMarkedAndSteppedThrough() {
        previewTopic();
        assertThat(badges()).hasText(new String[] {"1. achanged", "3. cadded"});
        named(AriaRole.SWITCH, "Show changes").check();
        assertThat(marked("changed").locator("del")).hasText("first");
        assertThat(marked("removed")).hasText("Old section");
        assertThat(marked("removed")).hasCSS("text-decoration-line", "line-through");
        assertThat(marked("added")).hasText("Brand new");
        assertThat(page.locator("[data-galley-changed]").count()).as("flashes").isZero();
        for (int step = 1; step <= 3; step++) {
            button("Next change").click();
            assertThat(page.locator(".galley-steps")).containsText(step + " of 3");
        }
        assertNotReloaded();
        button("Next change").click();
        assertThat(marked("added")).hasText("C");
        named(AriaRole.SWITCH, "Show changes").uncheck();
        assertThat(marked("added")).hasCount(0);
    }

    @Test
    void aRemovedChapterIsStruckOutWhereItWasAndARenamedOneIsNot() {
        book.chapter("c.md", "# C").chapter("d.md", "# D").chapter("e.md", "# E");
        edit("src/SUMMARY.md", "[c]", "[`<i>`]");
        repository.commit("More").push("main").branch("topic");
        book.move("src/b.md", "src/moved.md").delete("src/c.md").summary("- [b](moved.md)\n- [e](e.md)\n");
        repository.commit("Fewer").push("topic");
        served = repository.serve();
        preview("branch/topic/e.html");
        assertThat(sidebar().locator("li"))
                .hasText(new String[] {"aremoved", "1. brenamed", "<i>removed", "dremoved", "2. e"});

        book.summary("- [a](a.md)\n- [b](moved.md)\n- [d](d.md)\n- [e](e.md)\n");
        repository.commit("Two are back").push("topic");
        TestRepository.refresh(served);
        assertThat(sidebar().locator("li")).hasText(new String[] {"1. a", "2. brenamed", "<i>removed", "3. d", "4. e"});
        assertNotReloaded();
    }

    @Test
    void removedEntriesKeepTheirPartAndDepthAndANewTitleIsMarked() {
        String summary = """
                # Summary
                # One
                - [first](first.md)
                - [a](a.md)
                  - [eldest](eldest.md)
                  - [b](b.md)
                - [aunt](aunt.md)
                  - [cousin](cousin.md)
                # Two
                - [old](old.md)
                # Three
                - [c](c.md)
                  - [only](only.md)
                """;
        List.of("first", "eldest", "aunt", "cousin", "old", "c", "only")
                .forEach(name -> book.file("src/" + name + ".md", name));
        book.summary(summary);
        repository.commit("More").push("main").branch("topic");
        book.summary("# Summary\n# One\n- [a](a.md)\n  - [b](b.md)\n# Three\n- [sea](c.md)\n");
        repository.commit("Fewer").push("topic");
        served = repository.serve();
        preview("branch/topic/b.html");

        assertThat(sidebar().locator("li:not([data-key]), [data-key] > .entry")).hasText(new String[] {
            "One",
            "firstremoved",
            "1. a",
            "eldestremoved",
            "1.1. b",
            "auntremoved",
            "cousinremoved",
            "Tworemoved",
            "oldremoved",
            "Three",
            "2. searetitled",
            "onlyremoved"
        });
        assertThat(sidebar().locator("li li del")).hasText("eldest");
        assertThat(sidebar().locator("[style*='--depth: 1'] del")).hasText(new String[] {"cousin", "only"});
    }

    @Test
    void aTabFollowsItsBranchAsThatAppearsIsRenamedAndLosesItsBook() {
        served = repository.serve();
        preview("branch/soon/a.html");
        assertThat(button("Branch: main")).isVisible();
        assertThat(chapter()).containsText("No such branch");

        repository.branch("soon");
        book.file("src/a.md", SECOND);
        repository.commit("Soon").push("soon");
        TestRepository.refresh(served);

        assertThat(chapter()).containsText("second draft");
        assertThat(button("Branch: soon")).isVisible();

        repository.git("--git-dir", repository.url(), "branch", "--move", "soon", "<now>");
        TestRepository.refresh(served);
        page.locator(".galley-notice").getByText("<now>").click();
        page.waitForURL("**/branch/%3Cnow%3E/a.html");
        assertThat(button("Branch: <now>")).isVisible();

        book.delete("src");
        repository.commit("No book").push("<now>");
        TestRepository.refresh(served);
        assertThat(chapter()).containsText("<now> has no book to show");
    }

    @Test
    void theSwitcherLeadsToTheSamePageOfANewBranchAndAnOutageIsShown() {
        previewTopic();
        repository.branch("later");
        edit("src/a.md", "first", "later");
        repository.commit("Later").push("later");
        TestRepository.refresh(served);
        button("Branch: topic/é").click();
        named(AriaRole.LINK, "later").click();
        assertThat(button("Branch: later")).isVisible();

        book.move("../remote.git", "../away.git");
        TestRepository.refresh(served);
        assertThat(page.locator(".galley-notice")).containsText("cannot be reached. This is how it was");
        page.reload();
        assertThat(page.locator(".galley-notice")).isVisible();
        assertThat(chapter()).containsText("later draft");
        book.move("../away.git", "../remote.git");
        TestRepository.refresh(served);
        assertThat(page.locator(".galley-notice")).hasCount(0);
    }

    @Test
    void withoutGitTheSwitchDoesNotClaimThatNothingHasChanged() {
        book.environment("PATH", book.path("nowhere").toString());
        preview("a.html");
        named(AriaRole.SWITCH, "Show changes").check();
        assertThat(page.locator(".galley-steps")).containsText("Cannot compare");
        assertThat(served.terminal()).contains("git is not installed");
    }

    @Test
    void aWorkTreeIsComparedWithItsHeadWhichMayMove() {
        preview("a.html");
        named(AriaRole.SWITCH, "Show changes").check();
        book.file("src/a.md", SECOND);
        assertThat(marked("added")).hasText("Brand new");
        assertThat(badges()).hasText(new String[] {"1. achanged"});
        repository.commit("Second");
        assertThat(chapter().locator("[data-galley-change]")).hasCount(0);
        assertThat(badges()).hasCount(0);
        assertNotReloaded();
    }
}
