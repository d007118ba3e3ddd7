package dev.galley.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            For the 2nd time.  | for the 2nd time
            snake_case         | snake case snake_case
            __init__ _ a__b    | init a b a__b
            HTTPServer hashMap | http server httpserver hash map hashmap
            Vec<T>             | vec t vec<t
            std::vec, a.b c-d  | std vec std::vec a b a.b c d c-d
            C++ C# c+d         | c++ c# c d
            Größe café ΟΔΟΣ    | große cafe οδοσ
            Ｒｕｓｔ           | rust
            用Rust写程序。     | 用 rust 写 程 写程 序 程序
            ｶﾞｲド              | ガ イ ガイ ド イド
            𠮷野 ✔️            | 𠮷 野 𠮷野
            """)
    void aTextIsSplitIntoTheExpectedTerms(String text, String expected) {
        List<String> terms = new ArrayList<>();
        Tokenizer.tokenize(text, terms::add);
        assertThat(String.join(" ", terms)).isEqualTo(expected);
    }
}
