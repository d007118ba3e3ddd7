package dev.galley.page.template;

import dev.galley.book.settings.Labels;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.messageresolver.AbstractMessageResolver;

/** Answers a template's message expression, such as {@code #{next}}, with the book's label of that key. */
final class LabelResolver extends AbstractMessageResolver {
    /** The variable of the template's context that holds the labels. Engines are shared by books, so they hold none. */
    static final String VARIABLE = "galleyLabels";

    @Override
    public @Nullable String resolveMessage(ITemplateContext context, Class<?> origin, String key, Object[] parameters) {
        return ((Labels) context.getVariable(VARIABLE)).texts().get(key);
    }

    /** Fails the template, where Thymeleaf would write the unknown key into the page. */
    @Override
    public String createAbsentMessageRepresentation(
            ITemplateContext context, Class<?> origin, String key, Object[] parameters) {
        throw new TemplateProcessingException("there is no label named " + key);
    }
}
