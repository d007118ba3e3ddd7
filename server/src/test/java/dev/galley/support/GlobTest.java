package dev.galley.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource({
        "*.md, a.md, true",
        "*.md, d/a.md, false",
        "**/*.md, a.md, true",
        "**/*.md, d/e/a.md, true",
        "a/**/b, a/b, true",
        "a/**/b, a/x/y/b, true",
        "a?c, abc, true",
        "a?c, a/c, false",
        "[a-c]x, bx, true",
        "[!a-c]x, bx, false",
        "[, [, true",
        "a\\*, a*, true",
        "a\\*, ab, false",
        "./d/, d, true",
        "d, d/a, false",
        "*a*b, aXbXb, true"
    })
    void matchesAsGitDoes(String pattern, String path, boolean expected) {
        assertThat(new Glob(pattern).matches(path)).isEqualTo(expected);
    }

    @Test
    void aFolderCoversWhatIsInIt() {
        assertThat(new Glob("src/g*").covers("src/guide/a.md")).isTrue();
        assertThat(new Glob("src/g").covers("src/guide/a.md")).isFalse();
    }
}
