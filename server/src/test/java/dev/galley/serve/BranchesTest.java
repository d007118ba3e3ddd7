package dev.galley.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.book.Urls;
import dev.galley.testing.Await;
import dev.galley.testing.CommandResult;
import dev.galley.testing.HttpReply;
import dev.galley.testing.LiveSocket;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import dev.galley.testing.TestRepository;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class BranchesTest {
    private TestBook book;
    private TestRepository repository;

    @BeforeEach
    void start(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "Main a").chapter("b.md", "Main b");
        repository = TestRepository.of(book);
    }

    private void push(String branch, String text) {
        repository.branch(branch);
        book.file("src/a.md", text);
        repository.commit(text).push(branch);
    }

    private static LiveSocket open(RunningPreview served, String branch, String page) {
        LiveSocket socket = served.connectAt("branch/" + branch + "/", "?page=" + page);
        socket.next("page");
        socket.next("problems");
        return socket;
    }

    @Test
    void eachBranchIsServedBelowItsNameWhateverCharactersThatHas() {
        push("fix/ünï/日本", "Slashes");
        push("a#b%c&<i>", "<b>Bold</b> subject");
        repository.push("--upload-pack=x");
        try (RunningPreview served = repository.serve()) {
            assertThat(served.get("a.html").main()).isEqualTo("Main a");
            assertThat(served.get(Urls.encode("branch/fix/ünï/日本/")).main()).isEqualTo("Slashes");
            assertThat(served.get("branch/main/b.html").headers().get("Location"))
                    .isEqualTo("../../b.html");
            assertThat(served.get("branch/fix/a.html").status()).isEqualTo(404);
            Element list = served.get("__galley/branches").html().selectFirst("main");
            assertThat(list.select("a").eachText())
                    .containsExactlyInAnyOrder("main", "fix/ünï/日本", "a#b%c&<i>", "--upload-pack=x");
            assertThat(list.text()).contains("<b>Bold</b> subject", "Tester");
            for (String href : list.select("a").eachAttr("href")) {
                assertThat(served.get(href.substring("../".length())).status())
                        .as(href)
                        .isEqualTo(200);
            }
        }
    }

    @Test
    void aMkDocsSiteHasItsUrlsOnEveryBranchAndReadsNoVariableOfTheServer() {
        book.environment("NAME", "Private")
                .file("base.yml", "markdown_extensions: [pymdownx.snippets: {base_path: ../src}]\n")
                .file("web/mkdocs.yml", "INHERIT: ../base.yml\nsite_name: !ENV [NAME, Tides]\n")
                .file("web/docs/index.md", "[A](a.md)")
                .file("web/docs/a.md", "#A\n--8<-- 'a.md'");
        repository.commit("Add a site").push("main");
        push("fix/a", "Edited");
        try (RunningPreview served = repository.serve("web/mkdocs.yml")) {
            assertThat(served.get("a/").main()).isEqualTo("A Main a");
            assertThat(served.get("a/").html().title()).isEqualTo("A - Tides");
            assertThat(served.get("branch/fix/a/a/").main()).isEqualTo("A Edited");
            assertThat(served.get("branch/fix/a/").html().select("main p a").attr("href"))
                    .isEqualTo("a/");
        }
    }

    @Test
    void aPushRendersOnlyWhatItTouchedAndIsFoundWithoutBeingAnnounced() {
        try (RunningPreview served = repository.serve("--fetch-every", "100ms")) {
            LiveSocket tab = served.open("a.html");
            long renders = served.renders();
            push("main", "Pushed");
            assertThat(tab.nextMain()).isEqualTo("Pushed");
            assertThat(served.settle().renders()).isEqualTo(renders + 1);
        }
    }

    @Test
    void marksCountFromTheMergeBaseAndFollowIncludes() {
        book.chapter("c.md", "{{#include ../part.txt:1}}").chapter("d.md", "{{#include ../part.txt:2}}");
        book.chapter("e.md", "![](e.svg)").file("src/e.svg", "<svg/>").file("part.txt", "one\ntwo\n");
        repository.commit("More").push("main").branch("topic");
        book.file("part.txt", "uno\ntwo\n").chapter("new.md", "New").file("src/e.svg", "<svg></svg>");
        repository.commit("Topic").push("topic");
        push("main", "Main moved on");
        try (RunningPreview served = repository.serve()) {
            LiveSocket tab = open(served, "topic", "a.html");
            assertThat(tab.next("review").get("pages").toString())
                    .isEqualTo("{\"c.html\":\"changed\",\"e.html\":\"changed\",\"new.html\":\"added\"}");
            LiveSocket marked = served.connectAt("branch/topic/", "?page=e.html&changes=1");
            assertThat(Jsoup.parse(marked.next("page").get("html").asText())
                            .select("p[data-galley-change=changed] > img"))
                    .hasSize(1);
            repository.git("merge", "--quiet", "--no-edit", "topic");
            repository.push("main");
            TestRepository.refresh(served);
            assertThat(tab.next("review").get("pages")).isEmpty();
        }
    }

    @Test
    void aRenamedChapterIsComparedWithItsFormerSelf() {
        repository.branch("topic");
        book.delete("src/b.md").file("src/in/c.md", "Main b too").summary("- [a](a.md)\n- [b](in/c.md)\n");
        repository.commit("Rename").push("topic");
        try (RunningPreview served = repository.serve()) {
            LiveSocket tab = served.connectAt("branch/topic/", "?page=in/c.html&changes=1");
            assertThat(Jsoup.parse(tab.next("page").get("html").asText())
                            .select("main ins")
                            .text())
                    .isEqualTo("too");
            assertThat(tab.next("review").get("pages").toString()).isEqualTo("{\"in/c.html\":\"renamed\"}");
        }
    }

    @Test
    void aBranchCannotReadTheServersFilesOrRunCode() {
        book.file("../secret.txt", "The secret").file("inside.txt", "Its own");
        repository.branch("evil");
        book.link("src/absolute.txt", book.path("../secret.txt").toString())
                .link("src/up.txt", "../../request")
                .link("d/top", "..")
                .link("src/chain.txt", "../d/top/../request")
                .link("src/fair.txt", "../inside.txt")
                .file(".gitattributes", "* filter=mark\n")
                .settings("[preprocessor.p]\ncommand = \"touch '" + book.path("../ran") + "'\"")
                .file("templates/footer.html", "<footer>Evaluated</footer>")
                .file(
                        "src/a.md",
                        "{{#include absolute.txt}} {{#include ../../request}} {{#include fair.txt}}\n\n```bash run\ntouch '"
                                + book.path("../ran") + "'\n```");
        repository.commit("Evil").push("evil");
        book.file("../config", "[filter \"mark\"]\nsmudge = touch '" + book.path("../ran") + "'\n");
        try (RunningPreview served = book.environment(
                        "GIT_CONFIG_GLOBAL", book.path("../config").toString())
                .serve("--git", repository.url())) {
            HttpReply page = served.get("branch/evil/a.html");
            assertThat(page.text())
                    .contains("Its own", "outside the folders")
                    .doesNotContain("The secret", "Evaluated", "galley-git");
            for (String link : List.of("absolute", "up", "chain")) {
                assertThat(served.get("branch/evil/" + link + ".txt").status()).isEqualTo(404);
            }
            assertThat(served.get("branch/evil/fair.txt").text()).isEqualTo("Its own");
            assertThat(book.path("../ran")).doesNotExist();
        }
    }

    @Test
    void aCraftedCommitWritesNothingOutsideItsFolder() {
        String text = repository.gitReading("Planted", "hash-object", "-w", "--stdin");
        String target = repository.gitReading(book.path("..").toString(), "hash-object", "-w", "--stdin");
        String inner = repository.gitReading("100644 blob " + text + "\tplanted\n", "mktree");
        String src = repository.git("rev-parse", "HEAD:src");
        String top = repository.gitReading(
                "120000 blob %s\td\n040000 tree %s\td\n040000 tree %2$s\t..\n040000 tree %s\tsrc\n"
                        .formatted(target, inner, src),
                "mktree");
        repository.git(
                "push",
                "--quiet",
                repository.url(),
                repository.git("commit-tree", "-m", "Crafted", top) + ":refs/heads/crafted");
        try (RunningPreview served = repository.serve()) {
            LiveSocket tab = open(served, "crafted", "a.html");
            assertThat(tab.next("review").get("pages").get("a.html").asText())
                    .as("with no merge base")
                    .isEqualTo("added");
            assertThat(book.path("../planted")).doesNotExist();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void safeModeCanBeTurnedOff(boolean byFlag) {
        push("main", "```bash run\necho $((6 * 7))\n```");
        try (RunningPreview served = byFlag
                ? repository.serve("--safe=false")
                : new TestRepository(book.environment("GALLEY_SAFE", "false")).serve()) {
            served.awaitText("a.html", "42");
        }
    }

    @Test
    void aBrokenBranchAffectsNoOtherAndTheBookMayBeInAFolder() throws IOException {
        repository.push("before");
        book.move("src", "docs/src")
                .file("top.txt", "From the top")
                .file("docs/src/a.md", "{{#include ../../top.txt}}");
        repository.commit("Move").push("main").branch("bad");
        book.file("docs/book.toml", "[book");
        repository.commit("Break").push("bad").branch("good");
        book.file("top.txt", "From good");
        repository.commit("Good").push("good");
        try (RunningPreview served = repository.serve("docs", "--base-path", "/p/")) {
            assertThat(served.get("branch/before/").text()).contains("it has no folder docs");
            assertThat(served.get("branch/bad/").text()).contains("not valid TOML");
            assertThat(served.get("a.html").main()).isEqualTo("From the top");
            try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                    served.get("branch/good/__galley/export.zip").body().toByteArray()))) {
                ZipEntry entry = zip.getNextEntry();
                while (!entry.getName().equals("a.html")) {
                    entry = zip.getNextEntry();
                }
                assertThat(new String(zip.readAllBytes(), UTF_8)).contains("From good");
            }
        }
    }

    @Test
    void anAddressWithoutABookSaysWhyAndLinksToTheBranches() {
        repository.push("old<i>").push("dropped").push("moves-on");
        push("merged", "Merged");
        push("twin", "Twin");
        repository.push("elder-twin");
        push("moves-on", "Moves on");
        book.delete("src").file("program.c", "int x;");
        repository.commit("No book").push("code").git("checkout", "--quiet", "moves-on");
        try (RunningPreview served = repository.serve("--base-path", "/p/")) {
            repository.commit("One more").push("moved-on");
            repository.git(
                    "push", "--quiet", repository.url(), ":moves-on", ":twin", ":merged", "merged:refs/heads/main");
            TestRepository.refresh(served);
            repository.git("push", "--quiet", repository.url(), ":dropped");
            TestRepository.refresh(served);
            repository.git("--git-dir", repository.url(), "branch", "--move", "old<i>", "interim");
            TestRepository.refresh(served);
            repository.git("--git-dir", repository.url(), "branch", "--move", "interim", "new/<b>&");
            TestRepository.refresh(served);

            assertThat(explanation(served, "code/").text()).contains("code has no book", "no Markdown file");
            assertThat(explanation(served, "never/a.html").text()).startsWith("No branch has this address");
            for (String deleted : List.of("dropped", "twin", "merged")) {
                assertThat(explanation(served, deleted).text()).endsWith(deleted + " has been deleted.");
            }
            assertThat(explanation(served, "moves-on/").text()).endsWith("renamed to moved-on.");
            Element renamed = explanation(served, "old%3Ci%3E/b.html");
            assertThat(renamed.text()).isEqualTo("The branch old<i> has been renamed to new/<b>&.");
            assertThat(renamed.selectFirst("a").absUrl("href")).isEqualTo(served.url("branch/new/%3Cb%3E%26/b.html"));
            assertThat(served.connectAt("branch/interim/", "?page=a.html")
                            .next("branches")
                            .get("current")
                            .asText())
                    .as("what a tab that reconnects is told")
                    .isEqualTo("new/<b>&");
        }
    }

    private static Element explanation(RunningPreview served, String below) {
        HttpReply reply = served.get("branch/" + below);
        Element main = Jsoup.parse(reply.text(), served.url("branch/" + below)).selectFirst("main");
        assertThat(reply.status()).isEqualTo(404);
        assertThat(main.select("table a").eachAttr("abs:href")).contains(served.url(""), served.url("branch/code/"));
        return main.selectFirst("p");
    }

    @Test
    void theServerWaitsForTheFirstCommitAndForTheBookToReachTheDefaultBranch() {
        repository.git("--git-dir", repository.url(), "update-ref", "-d", "refs/heads/main");
        try (RunningPreview served = repository.serve("docs")) {
            assertThat(served.get("").main()).contains("no commit yet");
            repository.push("main");
            book.move("src", "docs/src");
            repository.commit("Move").push("topic");
            TestRepository.refresh(served);
            assertThat(served.get("a.html").main()).contains("it has no folder docs", "topic");
            assertThat(served.get("branch/topic/a.html").main()).isEqualTo("Main a");
            repository.push("main");
            TestRepository.refresh(served);
            assertThat(served.get("a.html").main()).isEqualTo("Main a");
        }
    }

    @Test
    void whatIsNotFetchedIsNamedAndALinkThatLeadsElsewhereIsAChange() {
        book.chapter("c.md", "{{#include link.txt}}").file("one.txt", "One").file("two.txt", "Two");
        book.link("src/link.txt", "../one.txt");
        repository.commit("Link").push("main").branch("topic");
        book.delete("src/link.txt").link("src/link.txt", "../two.txt");
        book.file("src/a.md", "{{#include ../lib/x.c}}\n\n![](p.png)")
                .file(".gitattributes", "*.png filter=lfs\n")
                .file(
                        "src/p.png",
                        "version https://git-lfs.github.com/spec/v1\noid sha256:" + "0".repeat(64) + "\nsize 9\n");
        book.file(".gitignore", "*.log\n").file("src/forced.log", "");
        repository.git("add", "--all", "--force");
        repository.git("update-index", "--add", "--cacheinfo", "160000," + "1".repeat(40) + ",lib");
        repository.git("commit", "--quiet", "--message", "Submodule");
        repository.push("topic");
        try (RunningPreview served = repository.serve()) {
            LiveSocket tab = served.connectAt("branch/topic/", "?page=a.html");
            JsonNode findings = tab.next("problems");
            assertThat(findings.get("problems").findValuesAsText("message"))
                    .satisfiesExactly(
                            include -> assertThat(include).contains("../lib/x.c: lib is a git submodule"),
                            picture -> assertThat(picture).contains("p.png"));
            assertThat(findings.at("/problems/1/hint").asText()).contains("Git LFS");
            assertThat(findings.get("notes").findValuesAsText("path")).containsExactly("lib", "src/p.png");
            assertThat(tab.next("review").get("pages").toString())
                    .isEqualTo("{\"a.html\":\"changed\",\"c.html\":\"changed\"}");
        }
    }

    @Test
    void aClientStaysLiveAfterItsBranchIsUnloaded() {
        push("first", "One");
        repository.git(Stream.concat(
                        Stream.of("push", "--quiet", repository.url()),
                        IntStream.range(0, 16).mapToObj(n -> "HEAD:refs/heads/b" + n))
                .toArray(String[]::new));
        try (RunningPreview served = repository.serve()) {
            LiveSocket tab = open(served, "first", "a.html");
            IntStream.range(0, 16).forEach(n -> open(served, "b" + n, "a.html"));
            push("first", "Two");
            TestRepository.refresh(served);
            assertThat(tab.nextMain()).isEqualTo("Two");
            Await.until(
                    () -> assertThat(served.get("branch/first/__galley/status").text())
                            .as("counted afresh, so it had been dropped")
                            .contains("\"renders\":2,\"idle\":true,\"clients\":1"));
        }
    }

    @Test
    void refreshNeedsThePasswordAndIsLimited() {
        String[] password = {"Authorization", okhttp3.Credentials.basic("a", "b")};
        try (RunningPreview served =
                book.environment("GALLEY_AUTH", "a:b").start("serve", "-p", "0", "--git", repository.url())) {
            assertThat(served.request("POST", "__galley/refresh").status()).isEqualTo(401);
            assertThat(served.get("__galley/refresh", password).status()).isEqualTo(405);
            assertThat(served.request("POST", "a.html", password).status()).isEqualTo(405);
            assertThat(IntStream.range(0, 40)
                            .map(n -> served.request("POST", "__galley/refresh", password)
                                    .status())
                            .boxed())
                    .startsWith(202)
                    .contains(429);
        }
    }

    @Test
    void credentialsAreNeverPrinted() throws IOException {
        try (java.net.Socket closed = new java.net.Socket()) {
            closed.bind(new java.net.InetSocketAddress(java.net.InetAddress.getLoopbackAddress(), 0));
            String host = "127.0.0.1:" + closed.getLocalPort();
            for (String secret : List.of("someone:hunter2", "hunter2", "someone:hun/ter2@x")) {
                CommandResult run = book.run(
                                "serve",
                                "-p",
                                "0",
                                "--git",
                                "http://" + secret + "@" + host + "/r.git?token=opensesame")
                        .exited(2);
                assertThat(run.out() + run.err())
                        .contains("cannot fetch http://" + host + "/r.git")
                        .doesNotContain("someone", "hun", "ter2", "opensesame");
            }
        }
    }

    @Test
    void wrongUsageIsNamed() {
        assertThat(book.run("serve", "../x", "--git", repository.url())
                        .exited(2)
                        .err())
                .contains("inside the repository");
        assertThat(book.run("serve", "nope", "-p", "0", "--git", repository.url())
                        .exited(2)
                        .err())
                .contains("main: it has no folder nope");
        assertThat(book.run("serve", "--git", "x", "--fetch-every", "0")
                        .exited(2)
                        .err())
                .contains("not a length of time");
    }
}
