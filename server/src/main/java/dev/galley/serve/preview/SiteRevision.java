package dev.galley.serve.preview;

import dev.galley.serve.socket.ClientSession;
import dev.galley.site.Site;

/** A site with a rising number, so that a slow thread cannot send a client an older site after a newer one. */
record SiteRevision(long number, Site site) {
    /** Whether the client shows a listed chapter, which can be rendered without any other page. */
    boolean hasChapterOf(ClientSession client) {
        return site.book().chapterAt(client.page()).isPresent();
    }
}
