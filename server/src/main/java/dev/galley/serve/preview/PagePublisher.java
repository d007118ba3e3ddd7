package dev.galley.serve.preview;

import dev.galley.serve.review.ReviewBase;
import dev.galley.serve.socket.ClientSession;
import dev.galley.serve.socket.StateMessage;
import dev.galley.site.Site;
import dev.galley.site.resource.Resource;
import dev.galley.support.Lazy;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Renders the pages that clients are showing, and sends each client its page and the sidebar if they have changed. */
final class PagePublisher {
    private final @Nullable ReviewBase review;

    /** @param review null if there is nothing to compare the book with */
    PagePublisher(@Nullable ReviewBase review) {
        this.review = review;
    }

    /** A page is rendered once however many clients show it. */
    void renderAndPush(SiteRevision revision, List<ClientSession> clients) {
        Site site = revision.site();
        StateMessage contents = StateMessage.contents(site.theme().sidebar());
        clients.stream().collect(Collectors.groupingBy(ClientSession::page)).forEach((path, showing) -> {
            Resource.Document document = site.renderPath(path).orElse(null) instanceof Resource.Document found
                    ? found
                    : site.renderNotFound(path);
            StateMessage page = StateMessage.page(document.html());
            Supplier<StateMessage> marked =
                    new Lazy<>(() -> renderMarked(site, path).orElse(page));
            for (ClientSession client : showing) {
                client.offer(revision.number(), client.showsDiff() ? marked.get() : page);
                client.offer(revision.number(), contents);
            }
        });
    }

    private Optional<StateMessage> renderMarked(Site site, String path) {
        return Optional.ofNullable(review)
                .flatMap(ReviewBase::loadDiff)
                .flatMap(diff -> diff.renderMarked(site, path))
                .map(document -> StateMessage.page(document.html()));
    }
}
