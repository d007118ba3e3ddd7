package dev.galley.check.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RustFenceTest {
    @Test
    void theLanguageIsRustWhereRustdocTakesItForRust() {
        Map<String, List<String>> fences = Map.of(
                "rust",
                List.of(
                        "rust",
                        "editable,rust",
                        "should_panic",
                        "no_run,text",
                        "edition2018",
                        "{.rust}",
                        "file=a.rs:x"),
                "",
                List.of("", "ignore", "ignore (why)", "linenos title=a.toml"),
                "text",
                List.of("text,ignore", "ignore,text", "text,compile_fail", "{.text}", "save=Makefile"),
                "py",
                List.of("file=a.py", "save=a.py"),
                "rs",
                List.of("rs", "Rust"),
                "custom",
                List.of("rust,custom"));
        fences.forEach((language, infos) -> assertThat(infos)
                .allSatisfy(info ->
                        assertThat(RustFence.parse(info).language()).as(info).isEqualTo(language)));
    }

    @Test
    void rustdocGetsOnlyItsOwnAttributes() {
        RustFence fence = RustFence.parse("rust linenos title=\"ignore (me\" hl=1,2 E0308 should_panic {.x} editable");
        assertThat(fence.forRustdoc()).isEqualTo("rust,should_panic,E0308,standalone_crate");
        assertThat(List.of("rust,ignore", "rust,noplayground,ignore", "rust,editable,no_run"))
                .allMatch(info -> RustFence.parse(info).isIgnored());
        assertThat(List.of("rust linenos no_run", "rust,ignore,ignore-wasm32", "editable,no_run,rust"))
                .noneMatch(info -> RustFence.parse(info).isIgnored());
    }
}
