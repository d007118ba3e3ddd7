package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;

class TranslatedControlsTest extends BrowserTestBase {
    @Test
    void theControlsFollowTheLanguageAndTheBooksLabelsAsTheyAreEdited() {
        book.settings("[book]\nlanguage = 'en'\n").chapter("a.md", "# Eins\n\n```\nEbbe\n```\n");
        preview("a.html");
        assertThat(button("Copy to clipboard")).hasCount(1);

        edit("book.toml", "'en'", "'de_DE'\n[galley.labels]\nclose = '<Zu>'");

        assertThat(button("In die Zwischenablage kopieren")).hasCount(1);
        button("Suchen").click();
        page.getByPlaceholder("Dieses Buch durchsuchen").fill("Ebbe");
        assertThat(page.locator(".search-status")).hasText("1 Ergebnis für „Ebbe“");
        page.getByPlaceholder("Dieses Buch durchsuchen").fill("{count} $&");
        assertThat(page.locator(".search-status")).hasText("Keine Ergebnisse für „{count} $&“");
        button("<Zu>").click();
        button("Farbschema ändern").click();
        assertThat(page.locator(".scheme-menu")).containsText("Automatisch");
    }
}
